package allot.format.profile;

import allot.format.TextFiles;
import allot.model.InlineProfile;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Profile;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads a profile from PrefLib, CSV, TSV, xlsx, plain text or allot's JSON, told apart by content.
 *
 * <pre>{@code
 * Profile bids = new ProfileReader(System.err::println).read(Path.of("bids.soi"));
 * }</pre>
 *
 * <p>A file that is faulty, ambiguous or too large raises an {@link InputException}. Its message
 * names the command's options, each of which has a method of like name here. These methods change
 * this reader and return it.
 */
public final class ProfileReader {
  private static final Pattern JSON =
      Pattern.compile("\\s*+(?://.*+\\s*+|/\\*[^*]*+\\*/\\s*+)*+(?:\\{\\s*[\"'}]|\\[\\s*[\\[\\]])");
  private static final Pattern ONE_LINE =
      Pattern.compile(
          "[\\p{L}\\d]{2,}+(?: ?[,;] ?[\\p{L}\\d]{2,}+)++;?|[^:>;]++>[^:;]++;[^:>]++>[^:]++");
  private static final Pattern PREFLIB_NAME = Pattern.compile("(?is).*\\.[st]o[ci]");

  private final Settings settings = new Settings();
  private final Consumer<String> notes;

  /** {@code notes} gets the sentences that say how each file was read, and any warnings. */
  public ProfileReader(Consumer<String> notes) {
    this.notes = notes;
  }

  /** Settles the layout. */
  public ProfileReader layout(Layout layout) {
    settings.layout = layout;
    return this;
  }

  /** Chooses the columns with the rankings: each a heading, its start, a number or a range. */
  public ProfileReader columns(String... columns) {
    settings.columns = List.of(columns);
    return this;
  }

  /** Chooses the column with the agents' names; "none" numbers them. */
  public ProfileReader names(String column) {
    settings.names = column;
    return this;
  }

  /** Gives the line of a table's headings, counting from 1; 0 says that there are none. */
  public ProfileReader header(int line) {
    settings.header = line;
    return this;
  }

  /** Reads a table that has a column for each agent. */
  public ProfileReader transpose() {
    settings.transposed = true;
    return this;
  }

  /** Chooses a workbook's sheet by its name, or its number from 1. */
  public ProfileReader sheet(String sheet) {
    settings.sheet = sheet;
    return this;
  }

  /** Settles what parts the cells of a text table. */
  public ProfileReader separator(char separator) {
    if ("\"\r\n".indexOf(separator) >= 0) {
      throw new InputException("a quotation mark or a line end cannot be the separator");
    }
    settings.separator = separator;
    return this;
  }

  /** Gives the encoding of a file that has no byte-order mark. */
  public ProfileReader encoding(Charset encoding) {
    settings.encoding = encoding;
    return this;
  }

  /** Reads a final tie of all remaining items as leaving them unlisted. */
  public ProfileReader lastTieUnlisted() {
    settings.lastTieUnlisted = true;
    return this;
  }

  /** Breaks each tie in the order of {@link Profile#items}. */
  public ProfileReader breakTiesInItemOrder() {
    settings.breakTies = true;
    settings.tieSeed = null;
    return this;
  }

  /** Breaks each agent's ties uniformly and independently; one seed always gives one profile. */
  public ProfileReader breakTiesAtRandom(long seed) {
    settings.breakTies = true;
    settings.tieSeed = seed;
    return this;
  }

  /** Lets a profile on one line leave items out, as the other forms always may. */
  public ProfileReader incomplete() {
    settings.incomplete = true;
    return this;
  }

  /** Reads a file. */
  public Profile read(Path file) {
    return read(TextFiles.bytes(file), file.toString());
  }

  /** Reads the rest of a stream and leaves it open; {@code name} stands for it in messages. */
  public Profile read(InputStream in, String name) {
    return read(TextFiles.bytes(in, name), name);
  }

  /** Reads a profile typed on one line, which unlike {@link Profile#parse} may have ties. */
  @Internal
  public Profile readInline(String text) {
    if (!InlineProfile.hasTies(text)) {
      return InlineProfile.parse(text, settings.incomplete);
    }
    Source source = new Source("the profile", "ranking", settings);
    List<RankingText.Entry> entries =
        Line.of(text.replace(';', '\n'), source).stream()
            .map(line -> new RankingText.Entry(line.number(), "", line.text() + ">"))
            .toList();
    Profile profile = RankingText.profile(entries, source);
    if (!settings.incomplete && !settings.lastTieUnlisted) {
      InlineProfile.requireComplete(profile);
    }
    return reported(profile, source);
  }

  static boolean isZip(byte[] bytes) {
    return startsWith(bytes, "504b0304");
  }

  private static boolean startsWith(byte[] bytes, String hex) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4)).startsWith(hex);
  }

  private Profile read(byte[] bytes, String name) {
    Source source = new Source(name, settings.transposed ? "column" : "line", settings);
    if (isZip(bytes)) {
      Workbook.Page page =
          Workbook.read(bytes, source, any -> SurveyReader.recognizes(any.rows(), settings));
      return reported(SurveyReader.read(page.rows(), page.source(), false), page.source());
    } else if (startsWith(bytes, "d0cf11e0")) {
      throw source.error("it is an xls workbook, or has a password. Save it as xlsx or CSV.");
    } else if (startsWith(bytes, "1f8b")) {
      throw source.error("it is compressed with gzip. Unpack it first.");
    }
    return reported(read(TextFiles.decode(bytes, name, settings.encoding, notes), source), source);
  }

  private Profile reported(Profile profile, Source source) {
    source.report(profile).forEach(notes);
    return profile;
  }

  private Profile read(String text, Source source) {
    if (JSON.matcher(text).lookingAt()) {
      return JsonProfile.read(text, source);
    }
    List<Line> lines = Line.of(text, source);
    Layout layout = settings.layout;
    if (lines.isEmpty()) {
      throw source.error("it is empty");

    } else if (layout == Layout.PREFLIB || (layout == null && isPrefLib(lines, source))) {
      return PrefLibReader.read(lines, source);
    } else if (layout == null && isInline(lines)) {
      source.readAs("an inline profile");
      try {
        return readInline(lines.get(0).text());
      } catch (InputException e) {
        throw source.error(lines.get(0).number(), String.valueOf(e.getMessage()));
      }
    } else if (layout == Layout.LINES || (!wantsTable() && RankingLines.recognizes(lines, text))) {
      return RankingLines.read(lines, source);
    }
    return SurveyReader.read(Delimited.read(text, source), source, true);
  }

  private static boolean isInline(List<Line> lines) {
    String text = lines.size() == 1 ? lines.get(0).text() : "";
    return ONE_LINE.matcher(text).matches() && !Delimited.hasHeadings(text);
  }

  private boolean wantsTable() {
    return settings.layout != null
        || settings.separator != null
        || settings.header != null
        || settings.transposed
        || !settings.columns.isEmpty();
  }

  private static boolean isPrefLib(List<Line> lines, Source source) {
    if (PrefLibHeader.isCurrent(lines) || PrefLibHeader.isLegacy(lines)) {
      return true;
    }
    boolean named = PREFLIB_NAME.matcher(source.place()).matches();
    if (!RankingLines.areCounted(lines, named)) {
      return false;
    } else if (!named) {
      throw source.error(
          "it is ambiguous. The number before each colon may count agents (--layout preflib), or"
              + " name one (--layout lines).");
    }
    source.note("It has no PrefLib header. For its extension, the numbers were read as counts.");
    return true;
  }
}
