package allot.format.profile;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the headings and labels of surveys mean. */
final class Headings {
  /** The rank of a column headed "Last choice". */
  static final int LAST = Integer.MAX_VALUE;

  private static final int LONGEST = 300;
  private static final List<String> ORDINALS =
      List.of(
          ("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
                  + " thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth"
                  + " twentieth")
              .split(" "));
  private static final String CHOICE =
      "(?:choice|rank|ranking|preference|pref|priority|pick|place|position|wish|bid|favou?rite"
          + "|wahl|wunsch|rang|choix|voeu|vœu|keuze|scelta|preferencia)";
  private static final String ORDINAL =
      "(\\d{1,7} ?(?:st|nd|rd|th)|" + String.join("|", ORDINALS) + "|top|last)";
  private static final String EDGE = "(?<![\\p{L}\\d])";

  /** The forms of a rank in words; the first group of each is the rank. */
  private static final List<Pattern> WORDED =
      List.of(
          Pattern.compile("^" + ORDINAL + "\\.?(?: \\(.*\\))?$"),
          Pattern.compile(
              EDGE + ORDINAL + "[ _.-]?(?:\\p{L}+ )??(?:option|" + CHOICE + ")(?!\\p{L})"),
          Pattern.compile(EDGE + CHOICE + "[ _.-]?(?:#|no\\.? ?|number )?(\\d{1,7})(?!\\d)"),
          Pattern.compile("^(\\d{1,7})(?:\\.|er|e|ª|º)? ?" + CHOICE + "$"),
          Pattern.compile("^#(\\d{1,7})$"));

  private static final Pattern ANNOTATED =
      Pattern.compile("(\\d{1,7})(?:\\.| ?[(=] ?\\p{L}.*| - \\p{L}.*)");
  private static final Pattern ABOUT_RANKING =
      Pattern.compile("rank|prefer|\\bprefs\\b|\\border\\b|choices|priorit|wishes|\\bbids\\b");
  private static final String PERSON =
      "(?:agent|student|participant|respondent|person|voter|applicant|player|member|employee)";

  /** Headings of columns that may name the agents, the likeliest first. */
  private static final List<Pattern> NAMING =
      List.of(
          Pattern.compile(
              "(?:(?:what is |enter )?your )?(?:full |%s ?)?names?|%ss?|who|nom|nombre|naam"
                  .formatted(PERSON, PERSON)),
          Pattern.compile("(?:your |recipient ?)?(?:first|given) ?name"),
          Pattern.compile("(?:your |recipient ?)?(?:last|family|sur) ?name"),
          Pattern.compile(
              "(?:your |recipient ?|%s )?e-?mail(?: address)?|user ?name".formatted(PERSON)),
          Pattern.compile(PERSON + " ?(?:id|number|no)"),
          Pattern.compile("(?:response ?)?id"));

  static final int FIRST_NAME = 1;
  static final int LAST_NAME = 2;

  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "timestamp|(?:(?:start|end|completion|recorded|last modified|submission) ?)?(?:date|time)"
              + "|submitted(?: at)?|status|response type|ip ?address|progress|duration(?: \\(in seconds\\))?"
              + "|finished|external ?(?:data )?reference|location ?l(?:at|ong)itude|collector id"
              + "|distribution ?channel|(?:user ?)?language|(?:total )?(?:score|points)|age|year"
              + "|gender|comments?|notes?|remarks?|no|nr|#|index|row|unnamed: \\d+");
  private static final Pattern NONCOMMITTAL =
      Pattern.compile("|(?:option|col|column|[cprvx]|q\\d+)? ?\\d+");
  private static final Pattern SIDEWAYS =
      Pattern.compile("(?:item|alternative|object|option|" + CHOICE + ")s?");

  private Headings() {}

  private static String key(String heading) {
    if (heading.length() > LONGEST) {
      return "";
    }
    String key = Words.key(heading).replace('_', ' ');
    int end = key.length();
    while (end > 0 && "?:*. ".indexOf(key.charAt(end - 1)) >= 0) {
      end--;
    }
    return key.substring(0, end);
  }

  /** Returns the rank that words such as "2nd choice" or "Rank 2" name, or -1. */
  static int wordedRank(String text) {
    String key = Words.number(text) >= 0 ? "" : key(text);
    for (Pattern form : key.isEmpty() ? List.<Pattern>of() : WORDED) {
      Matcher match = form.matcher(key);
      if (match.find()) {
        String word = match.group(1);
        return switch (word) {
          case "top" -> 1;
          case "last" -> LAST;
          default ->
              ORDINALS.contains(word)
                  ? ORDINALS.indexOf(word) + 1
                  : Integer.parseInt(word.replaceAll("\\D", ""));
        };
      }
    }
    return -1;
  }

  /** Returns the question in a heading of Google Forms, "Question [Row]"; in another, nothing. */
  static String stem(String heading) {
    int bracket = heading.endsWith("]") ? heading.indexOf('[') : -1;
    return bracket < 0 ? "" : Words.key(heading.substring(0, bracket + 1));
  }

  /** Returns the row in such a heading; of another, the whole. */
  static String leaf(String heading) {
    return stem(heading).isEmpty()
        ? heading
        : heading.substring(heading.indexOf('[') + 1, heading.length() - 1).strip();
  }

  /** Returns whether a heading, such as 2, c2 or Option 2, could name a rank as well as an item. */
  static boolean isNoncommittal(String heading) {
    return NONCOMMITTAL.matcher(key(leaf(heading))).matches();
  }

  /** Returns a heading without its rank, so that the columns of one question look alike. */
  static String template(String heading) {
    return key(heading).replaceAll(ORDINAL + "|\\d+", "");
  }

  /** Returns the rank in a cell such as "2", "1 (best)" or "2nd choice", or -1. */
  static int rank(String cell) {
    long number = Words.wholeNumber(Normalizer.normalize(cell, Normalizer.Form.NFKC));
    if (number >= 0) {
      return (int) Math.min(number, LAST - 1);
    }
    Matcher annotated = ANNOTATED.matcher(cell);
    if (annotated.matches()) {
      return Integer.parseInt(annotated.group(1));
    }
    // A remark may well mention a first choice.
    return cell.length() > 40 || cell.split(" ", -1).length > 4 ? -1 : wordedRank(cell);
  }

  /** Returns how likely a column is to name the agents: 0 is likeliest, and -1 not at all. */
  static int naming(String heading) {
    String key = key(heading);
    return IntStream.range(0, NAMING.size())
        .filter(at -> NAMING.get(at).matcher(key).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Returns whether a column is about the agent or her response, and so holds no preference. */
  static boolean isAboutAgent(String heading) {
    return Words.number(heading) < 0
        && (naming(heading) >= 0 || BOOKKEEPING.matcher(key(heading)).matches());
  }

  static boolean isAboutRanking(String heading) {
    return ABOUT_RANKING.matcher(key(heading)).find();
  }

  static boolean isKnown(String heading) {
    return isAboutAgent(heading) || wordedRank(heading) >= 0 || isSideways(heading);
  }

  /** Returns whether a first column's heading suggests that the rows are items or ranks. */
  static boolean isSideways(String heading) {
    return SIDEWAYS.matcher(key(heading)).matches();
  }
}
