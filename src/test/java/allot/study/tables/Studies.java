package allot.study.tables;

import allot.measure.Scores;
import allot.mechanism.Mechanisms;
import allot.search.work.LocalRunner;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Short ways to state and run a study. */
final class Studies {
  private Studies() {}

  static Study of(int n, String mechanisms, String measures, String scores, boolean tieBreaks) {
    return new Study(
        n,
        Study.list(mechanisms).stream().map(Mechanisms.builtIn()::get).toList(),
        Measure.parse(Study.list(measures)),
        Scores.parse(scores),
        tieBreaks);
  }

  static Study of(int n, String mechanisms, String measures) {
    return of(n, mechanisms, measures, "borda", false);
  }

  static List<MeasureTable> run(TableJob job) {
    return job.tables(LocalRunner.on(2).run(job).result());
  }

  /** Keeps the last value of each cell. */
  static final class Cells implements Sink {
    private final BigFraction[] values;

    Cells(Study study) {
      values = new BigFraction[study.cells()];
    }

    @Override
    public void add(int cell, long numerator, long denominator) {
      add(cell, BigFraction.of(numerator, denominator));
    }

    @Override
    public void add(int cell, BigFraction value) {
      values[cell] = value;
    }

    List<BigFraction> values() {
      return List.of(values);
    }
  }
}
