package allot.format.profile;

import allot.model.Names;
import allot.model.Permutations;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** Makes rankings strict in the way that the user asked for, or refuses them. */
final class Ties {
  private final Source source;
  private final Settings settings;
  private final List<String> items;
  private final @Nullable UniformRandomProvider random;
  private int dropped;
  private int broken;

  Ties(Source source, List<String> items) {
    this.source = source;
    this.settings = source.settings();
    this.items = items;
    this.random =
        settings.tieSeed == null ? null : RandomSource.SPLIT_MIX_64.create(settings.tieSeed);
  }

  /** Returns the strict form of a ranking as {@link Ballots} holds it. */
  int[] resolve(int[] ranking, int line, String agent) {
    int lastTie = lastTieOfAll(ranking);
    int length = settings.lastTieUnlisted ? lastTie : ranking.length;
    dropped += length < ranking.length ? 1 : 0;
    int[] strict = new int[length];
    boolean tied = false;
    int start = 0;
    while (start < length) {
      int end = start;
      do {
        strict[end] = Ballots.item(ranking[end]);
        end++;
      } while (end < length && ranking[end] < 0);
      if (end - start > 1) {
        if (!settings.breakTies) {
          throw source.error(line, refusal(agent, strict, start, start == lastTie));
        }
        order(strict, start, end);
        tied = true;
      }
      start = end;
    }
    broken += tied ? 1 : 0;
    return strict;
  }

  /** Returns where a final tie of all remaining items starts; if there is none, the length. */
  private int lastTieOfAll(int[] ranking) {
    int start = ranking.length - 1;
    while (start > 0 && ranking[start] < 0) {
      start--;
    }
    return ranking.length == items.size() && start < ranking.length - 1 ? start : ranking.length;
  }

  private void order(int[] ranking, int start, int end) {
    // Sorting first makes the result independent of how the file spelled the tie.
    Arrays.sort(ranking, start, end);
    if (random != null) {
      for (int last = end - 1; last > start; last--) {
        Permutations.swap(ranking, last, start + random.nextInt(last - start + 1));
      }
    }
  }

  private String refusal(String agent, int[] ranking, int start, boolean last) {
    return "agent %s ties %s with %s. Give %s--break-ties item-order or --break-ties random:SEED."
        .formatted(
            Names.quote(agent),
            Names.quote(items.get(ranking[start])),
            Names.quote(items.get(ranking[start + 1])),
            last ? "--last-tie-unlisted to read this last tie as unlisted items, or " : "");
  }

  void report() {
    if (dropped > 0) {
      source.note("Read the last tie as unlisted for " + Source.count(dropped, "agent") + ".");
    }
    if (broken > 0) {
      source.note(
          "Broke the ties of %s %s. Results are about the strict rankings."
              .formatted(
                  Source.count(broken, "agent"),
                  random == null
                      ? "in the order of the items"
                      : "at random with seed " + settings.tieSeed));
    }
  }
}
