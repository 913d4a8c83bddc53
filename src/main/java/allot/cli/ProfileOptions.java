package allot.cli;

import allot.format.profile.Capacities;
import allot.format.profile.Layout;
import allot.format.profile.ProfileReader;
import allot.model.InlineProfile;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The argument PROFILE, and how to read it. */
final class ProfileOptions {
  private static final String RANDOM = "random:";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROFILE",
      description = "A file (PrefLib, CSV, xlsx, text, JSON), -, or inline: abc,abc,bac.")
  private @Nullable String source;

  @Option(
      names = "--capacity",
      paramLabel = "N|FILE",
      description = "Copies of every item, or a file of items and their capacities.")
  private @Nullable String capacity;

  @Option(names = "--incomplete", description = "Let an inline ranking leave items out.")
  private boolean incomplete;

  @Option(
      names = "--break-ties",
      paramLabel = "HOW",
      description = "item-order or random:SEED. Without it, ties are refused.")
  private @Nullable String breakTies;

  @Option(
      names = "--last-tie-unlisted",
      description = "Read a last tie of all remaining items as leaving them unlisted.")
  private boolean lastTieUnlisted;

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description = "by-rank, by-item, one-cell, lines or preflib, if the file leaves a doubt.")
  private @Nullable String layout;

  @Option(
      names = "--columns",
      paramLabel = "COLUMNS",
      description = "The columns with the rankings: headings, their start, or numbers as in 3-7.")
  private @Nullable List<String> columns;

  @Option(
      names = "--names",
      paramLabel = "COLUMN",
      description = "The column with the agents' names, or none.")
  private @Nullable String names;

  @Option(names = "--header", paramLabel = "LINE", description = "The headings' line; 0 for none.")
  private @Nullable Integer header;

  @Option(names = "--transpose", description = "The table has a column for each agent.")
  private boolean transpose;

  @Option(names = "--sheet", paramLabel = "SHEET", description = "A sheet's name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What parts the cells: one character, or tab.")
  private @Nullable String separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "A legacy code page, such as windows-1251.")
  private @Nullable String encoding;

  boolean isGiven() {
    return source != null;
  }

  /** Reads the profile, and says on standard error how a file was read. */
  Profile read(Output output) {
    if (source == null || source.isBlank()) {
      throw new InputException("give a PROFILE: a file, -, or inline as in abc,abc,bac");
    }
    ProfileReader reader = reader(output);
    Profile profile;
    if (source.equals("-")) {
      profile = reader.read(System.in, "standard input");
    } else if (InlineProfile.isInline(source) && !exists(source)) {
      profile = reader.readInline(source);
    } else {
      profile = reader.read(Path.of(source));
    }
    return capacity == null ? profile : withCapacities(profile, capacity, output);
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private Profile withCapacities(Profile profile, String given, Output output) {
    if (!given.matches("[-+\\d.,\\s]*")) {
      return Capacities.read(profile, Path.of(given), charset().orElse(null), output::note);
    }
    int[] capacities = new int[profile.itemCount()];
    Arrays.fill(capacities, Capacities.parse(given));
    return profile.withCapacities(capacities);
  }

  private ProfileReader reader(Output output) {
    ProfileReader reader = new ProfileReader(output::note);
    Optional.ofNullable(layout).map(ProfileOptions::layout).ifPresent(reader::layout);
    Optional.ofNullable(separator).map(ProfileOptions::separator).ifPresent(reader::separator);
    Optional.ofNullable(names).ifPresent(reader::names);
    Optional.ofNullable(header).ifPresent(reader::header);
    Optional.ofNullable(sheet).ifPresent(reader::sheet);
    charset().ifPresent(reader::encoding);
    if (columns != null) {
      reader.columns(columns.toArray(String[]::new));
    }
    if (incomplete) {
      reader.incomplete();
    }
    if (transpose) {
      reader.transpose();
    }
    if (lastTieUnlisted) {
      reader.lastTieUnlisted();
    }
    if (breakTies != null) {
      breakTies(reader, breakTies.toLowerCase(Locale.ROOT));
    }
    return reader;
  }

  private static void breakTies(ProfileReader reader, String how) {
    if (how.equals("item-order")) {
      reader.breakTiesInItemOrder();
    } else if (how.matches(RANDOM + "-?\\d{1,18}")) {
      reader.breakTiesAtRandom(Long.parseLong(how.substring(RANDOM.length())));
    } else {
      throw new InputException(
          "--break-ties takes item-order, or random and a seed as in random:1, not "
              + Names.quote(how));
    }
  }

  private static Layout layout(String name) {
    return Arrays.stream(Layout.values())
        .filter(layout -> layout.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--layout takes by-rank, by-item, one-cell, lines or preflib, not "
                        + Names.quote(name)));
  }

  private static char separator(String name) {
    if (name.equalsIgnoreCase("tab") || name.equals("\\t")) {
      return '\t';
    } else if (name.length() != 1) {
      throw new InputException("--separator takes one character, or tab, not " + Names.quote(name));
    }
    return name.charAt(0);
  }

  private Optional<Charset> charset() {
    try {
      return Optional.ofNullable(encoding).map(Charset::forName);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding takes a name such as windows-1252 or Shift_JIS, not "
              + Names.quote(String.valueOf(encoding)),
          e);
    }
  }
}
