package allot.search.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.claim.Claim;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Counts;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.work.Tally;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The symmetry is tested on a false claim, whose count of failures a wrong one would change. */
class SpareItemsTest {
  private static final Subject ENVY = Subject.of(Claim.parse("AB is SD-envyfree")).orElseThrow();

  private record WithoutSpareItems(Bounds bounds) implements Bounds {
    @Override
    public Bounds refined(PartialOrder[] orders) {
      return new WithoutSpareItems(bounds.refined(orders));
    }

    @Override
    public Finding finding() {
      return bounds.finding();
    }
  }

  @Test
  void countsAreTheSameWithoutItAtSix() {
    Bounds start = ENVY.start(6, Subject.Mode.TUNED, () -> {});
    Tally with = count(Tree.root(6), start, () -> {});
    Tally without = count(Tree.root(6), new WithoutSpareItems(start), () -> {});
    assertEquals(Counts.profiles(6), with.covered());
    assertEquals(without.violating(), with.violating());
    assertTrue(0 < with.violatingSteps() && with.violatingSteps() < without.violatingSteps());
  }

  /** The whole tree is too large without the symmetry, so this takes the subtrees that are not. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {7, 8})
  void countsAreTheSameWithoutItInRandomSubtrees(int n) {
    Random random = new Random(1);
    Bounds start = ENVY.start(n, Subject.Mode.TUNED, () -> {});
    Walk walk = new Walk(new Tree(2), true, () -> {});
    int telling = 0;
    for (int descent = 0; descent < 150; descent++) {
      List<Node> open = List.of(walk.open(Tree.root(n), 1, start));
      Deque<Node> path = new ArrayDeque<>();
      for (; !open.isEmpty(); open = walk.expand(path.peek())) {
        path.push(open.get(random.nextInt(open.size())));
      }
      try {
        for (Node node : path) {
          Tally without = count(node.orders(), new WithoutSpareItems(start), nodesUpTo(100_000));
          Tally with = count(node.orders(), start, () -> {});
          assertEquals(without.covered(), with.covered());
          assertEquals(without.violating(), with.violating());
          telling += with.violatingSteps() < without.violatingSteps() ? 1 : 0;
        }
      } catch (CancellationException tooLarge) {
        // The nodes above are larger still.
      }
    }
    assertTrue(telling >= 10, "the symmetry dropped failing leaves in only " + telling);
  }

  private static Runnable nodesUpTo(int most) {
    int[] nodes = {0};
    return () -> {
      if (++nodes[0] > most) {
        throw new CancellationException();
      }
    };
  }

  private static Tally count(PartialOrder[] root, Bounds start, Runnable poll) {
    Walk walk = new Walk(new Tree(2), true, poll);
    descend(walk, walk.open(root, 1, start));
    return walk.tally(root.length);
  }

  private static void descend(Walk walk, Node node) {
    if (node != null) {
      walk.expand(node).forEach(child -> descend(walk, child));
    }
  }

  @Test
  void theChildrenThatAreKeptStandForAll() {
    SpareItems spare = new SpareItems(List.of(0b01101, 0b110000), 2);
    long kept = 0;
    long all = 0;
    for (int digits = 0; digits < 1 << 12; digits++) {
      long bids = 0;
      for (int item = 0; item < 6; item++) {
        bids |= (long) (digits >> (2 * item) & 3) << (4 * item);
      }
      kept += spare.standsFor(bids) > 0 ? 1 : 0;
      all += spare.standsFor(bids);
    }
    assertEquals(1 << 12, all);
    assertTrue(kept < all / 2);
  }

  @Provide
  Arbitrary<Profile> profiles() {
    return Profiles.standard(6, 9);
  }

  /** Follows a profile down the tree, and at each node to the child that stands for its own. */
  @Property(seed = "1", tries = 250)
  void movingLostItemsChangesNothingForTheNamedAgents(@ForAll("profiles") Profile drawn) {
    int n = drawn.agentCount();
    Profile profile = drawn.withRanking(0, Permutations.identity(n));
    Tree tree = new Tree(2);
    PartialOrder[] orders = Tree.root(n);
    boolean moved = false;
    Bounds bounds = ENVY.start(n, Subject.Mode.TUNED, () -> {}).refined(orders);
    for (; bounds.finding().isOpen(); bounds = bounds.refined(orders)) {
      int agents = tree.asked(orders, bounds);
      int set = bounds.finding().set();
      SpareItems spare =
          bounds.spare(orders, agents, orders[Leads.first(agents)].possibleBest(set));
      int[] names = lostItemsLast(spare, bids(profile, agents, set), n);
      if (!Arrays.equals(names, Permutations.identity(n))) {
        profile = renamedWithEqualRows(profile, names);
        moved = true;
      }
      assertTrue(spare.standsFor(bids(profile, agents, set)) > 0);
      Ranking[] rankings = Ranking.of(profile);
      for (int agent = 0; agent < n; agent++) {
        for (int item = 0; item < n; item++) {
          assertEquals(item, rankings[agent].best(orders[agent].below(item) | 1 << item));
        }
      }
      for (int agent : members(agents)) {
        orders[agent] = orders[agent].preferring(rankings[agent].best(set), set);
      }
    }
    Statistics.collect(moved);
    Statistics.coverage(seen -> seen.check(true).count(count -> count >= 10));
  }

  private static int[] members(int set) {
    return IntStream.range(0, 16).filter(member -> (set >> member & 1) != 0).toArray();
  }

  private static long bids(Profile profile, int agents, int set) {
    Ranking[] rankings = Ranking.of(profile);
    return Arrays.stream(members(agents))
        .mapToLong(agent -> 1L << (4 * rankings[agent].best(set)))
        .sum();
  }

  /** Returns each item's new name. */
  private static int[] lostItemsLast(SpareItems spare, long bids, int n) {
    int[] names = Permutations.identity(n);
    Comparator<Integer> byLoss =
        Comparator.comparingLong(
            item -> (bids >> (4 * item) & 15) < spare.enough() ? 0 : bids >> (4 * item) & 15);
    for (int block : spare.blocks()) {
      int[] places = members(block);
      List<Integer> sorted = Arrays.stream(places).boxed().sorted(byLoss).toList();
      for (int i = 0; i < places.length; i++) {
        names[sorted.get(i)] = places[i];
      }
    }
    return names;
  }

  /** Renames the items for all but agent 0. What the named agents get must keep its order. */
  private static Profile renamedWithEqualRows(Profile profile, int[] names) {
    Profile renamed = profile;
    for (int agent = 1; agent < names.length; agent++) {
      renamed =
          renamed.withRanking(
              agent, Arrays.stream(profile.ranking(agent)).map(item -> names[item]).toArray());
    }
    Assignment before = Mechanisms.builtIn().get("AB").assign(profile);
    Assignment after = Mechanisms.builtIn().get("AB").assign(renamed);
    int previous = -1;
    for (int item = 0; item < names.length; item++) {
      assertEquals(before.get(0, item), after.get(0, names[item]));
      assertEquals(before.get(1, item), after.get(1, names[item]));
      if (before.get(0, item).signum() + before.get(1, item).signum() > 0) {
        assertTrue(names[item] > previous);
        previous = names[item];
      }
    }
    return renamed;
  }
}
