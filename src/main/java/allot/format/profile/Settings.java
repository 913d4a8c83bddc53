package allot.format.profile;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user has settled about a file. Null, or an empty list, leaves it to the content. */
final class Settings {
  @Nullable Layout layout;
  @Nullable Charset encoding;
  @Nullable Character separator;
  @Nullable String sheet;
  List<String> columns = List.of();
  @Nullable String names;

  /** The line of the headings; 0 if there are none. */
  @Nullable Integer header;

  boolean transposed;
  boolean incomplete;
  boolean lastTieUnlisted;
  boolean breakTies;

  /** If ties are broken: at random from this seed, or else in the order of the items. */
  @Nullable Long tieSeed;
}
