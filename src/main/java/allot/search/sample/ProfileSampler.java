package allot.search.sample;

import allot.model.Internal;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws profiles of one size from a culture. Safe to share between threads. */
@Internal
@FunctionalInterface
public interface ProfileSampler {
  /** Returns each agent's items, best first. Agents with one ranking may share an array. */
  int[][] draw(UniformRandomProvider random);
}
