package allot.study.tables;

import allot.axiom.Axioms;
import allot.axiom.Comparison;
import allot.axiom.FairnessAxiom;
import allot.axiom.MatrixAxiom;
import allot.measure.Scores;
import allot.measure.Welfare;
import allot.model.Assignment;
import allot.model.Profile;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** The measures by their definitions, for matrices and sizes that do not fit {@link Gauge}. */
final class PlainGauge {
  private final Profile profile;
  private final Assignment assignment;
  private final Welfare welfare;

  PlainGauge(Profile profile, Assignment assignment, Scores scores) {
    this.profile = profile;
    this.assignment = assignment;
    welfare = Welfare.of(profile, assignment, scores);
  }

  BigFraction read(Measure measure) {
    return switch (measure) {
      case UTIL -> welfare.utilitarian();
      case EGAL -> welfare.egalitarian();
      case NASH ->
          BigFraction.of(welfare.nash().decimal(Sink.PLACES).unscaledValue()).divide(Sink.SCALE);
      default -> measure.countsCases() ? passing(measure.fairnessAxiom()) : allOrNothing(measure);
    };
  }

  private BigFraction allOrNothing(Measure measure) {
    MatrixAxiom axiom = (MatrixAxiom) Axioms.builtIn().get(measure.axiom());
    return axiom.check(profile, assignment).holds() ? BigFraction.ONE : BigFraction.ZERO;
  }

  private BigFraction passing(FairnessAxiom axiom) {
    int n = profile.agentCount();
    boolean pairs = axiom.agentsInCase() == 2;
    BigFraction share = BigFraction.of(1, n);
    int cases = 0;
    int passing = 0;
    for (int agent = 0; agent < n; agent++) {
      for (int other = 0; other < n; other++) {
        if (pairs == (other != agent)) {
          IntFunction<BigFraction> rival = pairs ? assignment.row(other)::get : item -> share;
          Comparison rows = Comparison.of(profile, agent, assignment.row(agent)::get, rival);
          passing += rows.fails(axiom.strength()) ? 0 : 1;
          cases++;
        }
      }
    }
    return BigFraction.of(passing, cases);
  }
}
