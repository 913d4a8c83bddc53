package allot.study.tables;

import allot.mechanism.Mechanisms;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.search.sample.Culture;
import allot.search.sample.Impartial;
import allot.search.work.Job;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The work behind tables. Its result is a list of exact sums, so merging is adding. */
@Internal
public sealed interface TableJob extends Job<List<BigFraction>> permits ExactJob, SampleJob {
  /** The recipe's {@code kind} for an exact table. */
  String EXACT = "exact-table";

  /** The recipe's {@code kind} for a sampled table. */
  String SAMPLED = "sampled-table";

  /** Makes a job again from its {@link #recipe}. */
  static TableJob of(Map<String, String> recipe, Mechanisms catalogue) {
    String kind = Study.entry(recipe, "kind");
    return switch (kind) {
      case EXACT ->
          new ExactJob(
              Study.of(recipe, catalogue),
              Study.list(Study.entry(recipe, "cultures")).stream().map(Impartial::valueOf).toList(),
              Boolean.parseBoolean(Study.entry(recipe, "symmetric")));
      case SAMPLED ->
          new SampleJob(
              Study.of(recipe, catalogue),
              Culture.parse(Study.entry(recipe, "culture")),
              Long.parseLong(Study.entry(recipe, "samples")),
              Long.parseLong(Study.entry(recipe, "seed")));
      default -> throw new InputException(Names.quote(kind) + " is not a kind of table");
    };
  }

  Study study();

  /** Returns the number of sums in a result. */
  int sums();

  /** Turns the result of all units into tables, after checking that nothing was left out. */
  List<MeasureTable> tables(List<BigFraction> result);

  @Override
  default List<BigFraction> empty() {
    return Collections.nCopies(sums(), BigFraction.ZERO);
  }

  @Override
  default List<BigFraction> merge(List<BigFraction> earlier, List<BigFraction> later) {
    return IntStream.range(0, sums()).mapToObj(i -> earlier.get(i).add(later.get(i))).toList();
  }

  @Override
  default boolean settles(List<BigFraction> result) {
    return false;
  }

  @Override
  default List<String> encode(List<BigFraction> result) {
    return result.stream().map(Fractions::text).toList();
  }

  @Override
  default List<BigFraction> decode(List<String> fields) {
    if (fields.size() != sums()) {
      throw new InputException("this table has " + sums() + " sums, not " + fields.size());
    }
    return fields.stream().map(Fractions::parse).toList();
  }
}
