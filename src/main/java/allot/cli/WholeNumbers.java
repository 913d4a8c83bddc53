package allot.cli;

import allot.model.InputException;
import allot.model.Names;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists such as {@code 3,4,10..50:5}: numbers, and ranges with a step. */
final class WholeNumbers {
  private static final Pattern RANGE =
      Pattern.compile("([0-9]{1,4})(?:\\.\\.([0-9]{1,4})(?::([1-9][0-9]{0,3}))?)?");

  private WholeNumbers() {}

  /** Returns the numbers in rising order, each once. */
  static List<Integer> parse(String option, List<String> words) {
    SortedSet<Integer> numbers = new TreeSet<>();
    for (String word : words.isEmpty() ? List.of("") : words) {
      Matcher range = RANGE.matcher(word.strip());
      boolean read = range.matches();
      int first = read ? Integer.parseInt(range.group(1)) : 0;
      int last = read && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
      if (!read || last < first) {
        throw new InputException(
            "%s takes numbers of up to four digits and rising ranges, as in 3,4 or 3..8 or 10..50:5, not %s"
                .formatted(option, Names.quote(word)));
      }
      int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
      for (int number = first; number <= last; number += step) {
        numbers.add(number);
      }
    }
    return List.copyOf(numbers);
  }
}
