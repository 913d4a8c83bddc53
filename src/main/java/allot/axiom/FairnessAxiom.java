package allot.axiom;

import allot.model.Internal;
import allot.model.Ranking;
import allot.model.ScaledMatrix;

/** An axiom that holds each agent's row against rival rows: envy-freeness or proportionality. */
@Internal
public sealed interface FairnessAxiom extends ProfileTest.Scaled
    permits EnvyFreeness, Proportionality {
  Strength strength();

  /** Returns how many agents one case names: two for envy, one for proportionality. */
  int agentsInCase();

  /** Returns how many cases fail: ordered pairs of agents, or single agents. */
  int failures(Ranking[] profile, ScaledMatrix matrix);

  @Override
  default boolean holds(Ranking[] profile, ScaledMatrix matrix) {
    return failures(profile, matrix) == 0;
  }
}
