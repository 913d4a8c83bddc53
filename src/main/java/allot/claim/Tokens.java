package allot.claim;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, numbers and signs of a claim, with a reading position and errors that point at it. */
final class Tokens {
  static final int MAX_LENGTH = 2_000;
  static final int MAX_NESTING = 50;

  /** How many characters an error shows on each side of its column. */
  private static final int CONTEXT = 40;

  private static final Pattern TOKEN =
      Pattern.compile(
          "[A-Za-z][A-Za-z0-9_]*|[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+|[<>=!]=|[-+*/(),<>=≤≥≠]");
  private static final Pattern HYPHENATED = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");
  private static final Map<String, String> ALIASES =
      Map.of("==", "=", "≤", "<=", "≥", ">=", "≠", "!=");

  /** A token and where it starts; the text is empty at the end. */
  record Token(String text, int start) {
    boolean is(String word) {
      return ALIASES.getOrDefault(text, text).equalsIgnoreCase(word);
    }

    boolean isAny(List<String> words) {
      return words.stream().anyMatch(this::is);
    }

    boolean isWord() {
      return !text.isEmpty() && Character.isLetter(text.charAt(0));
    }

    boolean isNumber() {
      return !text.isEmpty() && (Character.isDigit(text.charAt(0)) || text.charAt(0) == '.');
    }

    boolean isEnd() {
      return text.isEmpty();
    }
  }

  private final String what;
  private final String source;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int depth;

  /** Cuts up a text, which errors call by the given noun. */
  Tokens(String what, String source) {
    this.what = what;
    this.source = source;
    if (source.length() > MAX_LENGTH) {
      throw error(
          new Token("", MAX_LENGTH), "the limit is " + Counts.text(MAX_LENGTH) + " characters");
    }
    Matcher matcher = TOKEN.matcher(source);
    for (int at = 0; at < source.length(); ) {
      if (Character.isWhitespace(source.charAt(at)) || Character.isSpaceChar(source.charAt(at))) {
        at++;
      } else if (matcher.region(at, source.length()).lookingAt()) {
        tokens.add(new Token(matcher.group(), at));
        at = matcher.end();
      } else {
        Token stray = new Token(Character.toString(source.codePointAt(at)), at);
        throw error(stray, Names.quote(stray.text) + " has no meaning here");
      }
    }
    tokens.add(new Token("", source.stripTrailing().length()));
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    position++;
    return token;
  }

  /** Takes a word together with all that hyphens join to it. */
  Token nextHyphenated(String expected) {
    int start = peek().start;
    Matcher matcher = HYPHENATED.matcher(source).region(start, source.length());
    if (!matcher.lookingAt()) {
      throw expected(expected);
    }
    while (!peek().isEnd() && peek().start < matcher.end()) {
      Token part = next();
      if (part.start + part.text.length() > matcher.end()) {
        throw error(part, "a name cannot hold " + Names.quote(part.text));
      }
    }
    return new Token(matcher.group(), start);
  }

  /** Takes the next token if it is this word or sign. */
  boolean take(String word) {
    boolean found = peek().is(word);
    position += found ? 1 : 0;
    return found;
  }

  void require(String word) {
    if (!take(word)) {
      throw expected("'" + word + "'");
    }
  }

  /** Returns the token after the bracket that closes the next one, or the end. */
  Token afterBrackets() {
    int ahead = 0;
    int open = 0;
    do {
      Token token = peek(ahead++);
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    } while (open > 0 && !peek(ahead).isEnd());
    return peek(ahead);
  }

  /** Takes a token that opens a level of nesting, and reads what is inside. */
  <T> T nested(Supplier<T> inside) {
    Token opener = next();
    if (++depth > MAX_NESTING) {
      throw error(opener, "the limit is " + MAX_NESTING + " levels of nesting");
    }
    T result = inside.get();
    depth--;
    return result;
  }

  /** Takes an opening bracket, what is inside, and the closing one. */
  <T> T bracketed(Supplier<T> inside) {
    T result = nested(inside);
    require(")");
    return result;
  }

  /** Looks something up, and gives any error a token's column. */
  <T> T at(Token token, Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (InputException e) {
      throw error(token, String.valueOf(e.getMessage()));
    }
  }

  InputException expected(String expected) {
    Token found = peek();
    return error(
        found,
        "expected %s, found %s"
            .formatted(expected, found.isEnd() ? "the end" : Names.quote(found.text)));
  }

  InputException error(Token token, String cause) {
    int from = Math.max(0, token.start - CONTEXT);
    int to = Math.min(source.length(), token.start + CONTEXT);
    String before = (from > 0 ? "..." : "") + source.substring(from, token.start);
    String line = before + source.substring(token.start, to) + (to < source.length() ? "..." : "");
    return new InputException(
        "%s, column %d: %s\n  %s\n  %s^"
            .formatted(
                what,
                token.start + 1,
                cause,
                line.replaceAll("[\\p{Cc}\\p{Z}]", " "),
                " ".repeat(before.length())));
  }
}
