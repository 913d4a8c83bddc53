package allot.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The axioms, each decided from its definition. */
enum Axiom {
  SD_ENVYFREE("SD-envyfree"),
  WEAK_SD_ENVYFREE("weak-SD-envyfree"),
  LEX_ENVYFREE("lex-envyfree"),
  SD_PROPORTIONAL("SD-proportional"),
  WEAK_SD_PROPORTIONAL("weak-SD-proportional"),
  SYMMETRIC("symmetric"),
  SD_EFFICIENT("SD-efficient"),
  EXPOST_EFFICIENT("expost-efficient"),
  EXANTE_EFFICIENT("exante-efficient"),
  RANK_EFFICIENT("rank-efficient"),
  SD_STRATEGYPROOF("SD-strategyproof"),
  WEAK_SD_STRATEGYPROOF("weak-SD-strategyproof"),
  ANONYMOUS("anonymous"),
  NEUTRAL("neutral");

  /** The most agents for whom every report or renaming is tried. */
  static final int MAX_VARIED = 6;

  private final String spelling;

  Axiom(String spelling) {
    this.spelling = spelling;
  }

  static Axiom named(String name) {
    return Arrays.stream(values())
        .filter(axiom -> axiom.spelling.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new Rejected("there is no axiom '" + name + "'"));
  }

  boolean envy() {
    return this == SD_ENVYFREE || this == WEAK_SD_ENVYFREE || this == LEX_ENVYFREE;
  }

  boolean proportionality() {
    return this == SD_PROPORTIONAL || this == WEAK_SD_PROPORTIONAL;
  }

  boolean holds(Outcome outcome) {
    return switch (this) {
      case SD_EFFICIENT -> Efficiency.sd(outcome);
      case EXPOST_EFFICIENT -> Efficiency.exPost(outcome);
      case EXANTE_EFFICIENT -> Efficiency.exAnte(outcome);
      case RANK_EFFICIENT -> Efficiency.rank(outcome);
      case SD_STRATEGYPROOF, WEAK_SD_STRATEGYPROOF -> strategyproof(outcome);
      case ANONYMOUS, NEUTRAL -> invariant(outcome);
      default -> failingCases(outcome) == 0;
    };
  }

  /** Whether an agent with these sums is content not to have the others. */
  boolean content(BigFraction[] own, BigFraction[] others) {
    return switch (this) {
      case SD_ENVYFREE, SD_PROPORTIONAL, SD_STRATEGYPROOF -> Exact.atLeast(own, others);
      // The first sums that differ belong to the first item in which the rows do.
      case LEX_ENVYFREE -> Arrays.compare(own, others) >= 0;
      default -> !Exact.above(others, own);
    };
  }

  /** How many agents fail proportionality, or ordered pairs fail envy-freeness or symmetry. */
  int failingCases(Outcome outcome) {
    int[][] rankings = outcome.profile.rankings;
    int failing = 0;
    for (int agent = 0; agent < rankings.length; agent++) {
      BigFraction[] own = outcome.sums(agent);
      if (proportionality()) {
        failing += content(own, outcome.shareSums(agent)) ? 0 : 1;
        continue;
      }
      for (int other = 0; other < rankings.length; other++) {
        boolean passes =
            envy()
                ? content(own, outcome.sums(agent, other))
                : !Arrays.equals(rankings[agent], rankings[other])
                    || Exact.same(outcome.matrix[agent], outcome.matrix[other]);
        failing += passes ? 0 : 1;
      }
    }
    return failing;
  }

  private boolean strategyproof(Outcome outcome) {
    Instance profile = outcome.profile;
    int[][] reports = variations(profile, "report");
    for (int agent = 0; agent < profile.n; agent++) {
      BigFraction[] truthful = outcome.sums(agent);
      for (int[] report : reports) {
        BigFraction[] row = outcome.mechanism().matrix(profile.withReport(agent, report))[agent];
        if (!content(truthful, profile.sums(agent, row))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean invariant(Outcome outcome) {
    for (int[] renaming : variations(outcome.profile, "renaming")) {
      BigFraction[][] other = outcome.mechanism().matrix(rename(outcome.profile, renaming));
      if (!follows(outcome.matrix, renaming, other)) {
        return false;
      }
    }
    return true;
  }

  Instance rename(Instance profile, int[] renaming) {
    return this == ANONYMOUS ? profile.renameAgents(renaming) : profile.renameItems(renaming);
  }

  /** Whether the second matrix is the first with its rows, or for neutrality columns, renamed. */
  boolean follows(BigFraction[][] matrix, int[] renaming, BigFraction[][] renamed) {
    for (int agent = 0; agent < matrix.length; agent++) {
      BigFraction[] row = renamed[this == ANONYMOUS ? renaming[agent] : agent];
      BigFraction[] back =
          IntStream.range(0, row.length)
              .mapToObj(item -> row[this == ANONYMOUS ? item : renaming[item]])
              .toArray(BigFraction[]::new);
      if (!Exact.same(matrix[agent], back)) {
        return false;
      }
    }
    return true;
  }

  private static int[][] variations(Instance profile, String what) {
    OutOfReach.unless(
        profile.standard() && profile.n <= MAX_VARIED,
        "check tries every " + what + " on standard profiles up to n = " + MAX_VARIED);
    return Exact.permutations(profile.n);
  }

  @Override
  public String toString() {
    return spelling;
  }
}
