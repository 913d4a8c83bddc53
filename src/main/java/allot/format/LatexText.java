package allot.format;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;

/** Spells any text in ASCII that pdflatex sets as that text, in any font encoding. */
final class LatexText {
  private static final Map<Character, String> COMMANDS =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('"', "\\texttt{\\char34}"),
          Map.entry('`', "\\textasciigrave{}"),
          Map.entry('ß', "\\ss{}"),
          Map.entry('æ', "\\ae{}"),
          Map.entry('Æ', "\\AE{}"),
          Map.entry('œ', "\\oe{}"),
          Map.entry('Œ', "\\OE{}"),
          Map.entry('ø', "\\o{}"),
          Map.entry('Ø', "\\O{}"),
          Map.entry('ł', "\\l{}"),
          Map.entry('Ł', "\\L{}"),
          Map.entry('ı', "\\i{}"),
          Map.entry('–', "\\textendash{}"),
          Map.entry('—', "\\textemdash{}"),
          Map.entry('…', "\\ldots{}"),
          Map.entry('‘', "\\textquoteleft{}"),
          Map.entry('’', "\\textquoteright{}"),
          Map.entry('“', "\\textquotedblleft{}"),
          Map.entry('”', "\\textquotedblright{}"),
          Map.entry('£', "\\pounds{}"),
          Map.entry('€', "\\texteuro{}"),
          Map.entry('\u00a0', "~"),
          Map.entry('≤', "$\\le$"),
          Map.entry('≥', "$\\ge$"),
          Map.entry('≠', "$\\ne$"),
          Map.entry('≈', "$\\approx$"),
          Map.entry('±', "$\\pm$"),
          Map.entry('×', "$\\times$"),
          Map.entry('−', "$-$"),
          Map.entry('→', "$\\to$"));

  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";
  private static final String ACCENTS = "`'^~=u.\"rHvdc";
  private static final List<String> GREEK =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega"
              .split(" ", -1));

  private LatexText() {}

  static String of(String text) {
    StringBuilder out = new StringBuilder();
    for (int letter : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      // Two hyphens would be set as one dash.
      boolean ligature = letter == '-' && !out.isEmpty() && out.charAt(out.length() - 1) == '-';
      out.append(ligature ? "{}-" : spell(letter));
    }
    return out.toString();
  }

  private static String spell(int letter) {
    String plain = Character.toString(letter);
    String command = Character.isBmpCodePoint(letter) ? COMMANDS.get((char) letter) : null;
    if (command != null) {
      return command;
    } else if ("#$%&_{}".contains(plain)) {
      return "\\" + plain;
    } else if ("[]*".contains(plain)) {
      // At the start of a row they would be read as part of the \\ before it.
      return "{" + plain + "}";
    } else if (letter < 128) {
      return plain;
    } else if (letter >= 'α' && letter <= 'ω') {
      return letter == 'ο' ? "$o$" : "$\\" + GREEK.get(letter - 'α') + "$";
    }
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    int accent = parts.matches("[A-Za-z].") ? MARKS.indexOf(parts.charAt(1)) : -1;
    return accent >= 0
        ? "\\" + ACCENTS.charAt(accent) + "{" + parts.charAt(0) + "}"
        : "{[}U+%04X{]}".formatted(letter);
  }
}
