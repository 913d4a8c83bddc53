package allot.check;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its place in the file. It remembers whether it was read, so that no key
 * passes unmentioned.
 */
final class Field {
  static final int MAX_NESTING = 250;
  static final int MAX_VALUES = 3_000_000;
  private static final int MAX_DIGITS = 20_000;
  private static final Pattern FRACTION = Pattern.compile("-?[0-9]+(/[1-9][0-9]*)?");
  private static final Pattern DECIMAL =
      Pattern.compile("-?[0-9]{1,999}(\\.[0-9]{1,20})?([eE][-+]?[0-9]{1,2})?");
  private static final Pattern COUNT = Pattern.compile("[0-9]+");

  private final @Nullable Field parent;
  private final Object step;
  private final JsonToken token;
  private String text = "";
  private List<Field> elements = List.of();
  private Map<String, Field> members = Map.of();
  private boolean read;

  private Field(@Nullable Field parent, Object step, JsonToken token) {
    this.parent = parent;
    this.step = step;
    this.token = token;
  }

  static Field parse(InputStream in) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxTokenCount(MAX_VALUES)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(in)) {
      Rejected.unless(parser.nextToken() != null, "the file is empty");
      Field root = parse(parser, null, "");
      Rejected.unless(parser.nextToken() == null, "there is more text after the JSON");
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new Rejected(
          "it is neither a certificate nor sound JSON"
              + (at == null ? "" : ", at line " + at.getLineNr())
              + ": "
              + e.getOriginalMessage().replaceAll(", from `.*`| \\(start marker.*", ""));
    } catch (CharConversionException e) {
      throw new Rejected("it is neither a certificate nor text");
    }
  }

  private static Field parse(JsonParser parser, @Nullable Field parent, Object step)
      throws IOException {
    Field field = new Field(parent, step, parser.currentToken());
    if (field.token == JsonToken.START_ARRAY) {
      field.elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        field.elements.add(parse(parser, field, field.elements.size()));
      }
    } else if (field.token == JsonToken.START_OBJECT) {
      field.members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        field.members.put(key, parse(parser, field, key));
      }
    } else {
      field.text = parser.getText();
    }
    return field;
  }

  private String place() {
    String before = parent == null ? "" : parent.place();
    return step instanceof Integer
        ? before + "[" + step + "]"
        : before + (before.isEmpty() ? "" : ".") + step;
  }

  Rejected wrong(String reason) {
    return new Rejected(parent == null ? reason : place() + ": " + reason);
  }

  void require(boolean condition, String reason) {
    if (!condition) {
      throw wrong(reason);
    }
  }

  /** Whether the key is there with a value other than null. */
  boolean has(String key) {
    require(token == JsonToken.START_OBJECT, "expected an object");
    return members.containsKey(key) && get(key).token != JsonToken.VALUE_NULL;
  }

  Field get(String key) {
    require(token == JsonToken.START_OBJECT, "expected an object");
    Field member = members.get(key);
    if (member == null) {
      throw wrong("the key '" + key + "' is missing");
    }
    return member;
  }

  boolean isNull() {
    return token == JsonToken.VALUE_NULL;
  }

  Set<String> keys() {
    as(JsonToken.START_OBJECT, "an object");
    return members.keySet();
  }

  List<Field> list() {
    as(JsonToken.START_ARRAY, "an array");
    return elements;
  }

  List<Field> list(int size) {
    require(list().size() == size, "expected " + size + " entries, found " + elements.size());
    return elements;
  }

  String text() {
    return as(JsonToken.VALUE_STRING, "a string");
  }

  List<String> texts() {
    return list().stream().map(Field::text).toList();
  }

  boolean bool() {
    return Boolean.parseBoolean(
        as(token.isBoolean() ? token : JsonToken.VALUE_TRUE, "true or false"));
  }

  int integer(int least, int most) {
    BigInteger value = new BigInteger(as(JsonToken.VALUE_NUMBER_INT, "a whole number"));
    require(
        value.bitLength() < 32 && least <= value.intValue() && value.intValue() <= most,
        "is " + text + ", but must be " + (least == most ? least : least + " to " + most));
    return value.intValue();
  }

  BigInteger count() {
    String digits = token == JsonToken.VALUE_NUMBER_INT ? as(token, "a count") : text();
    require(digits.length() <= MAX_DIGITS && COUNT.matcher(digits).matches(), "expected a count");
    return new BigInteger(digits);
  }

  BigInteger countUpTo(BigInteger most) {
    require(count().compareTo(most) <= 0, "is more than " + most);
    return count();
  }

  BigFraction fraction() {
    require(text().length() <= MAX_DIGITS, "has more than " + MAX_DIGITS + " digits");
    require(FRACTION.matcher(text).matches(), "expected a fraction, as in \"5/12\"");
    return Exact.parse(text);
  }

  /** Requires this number or string to be, to six places, the signed root of a power. */
  void mustRound(BigFraction power, int degree) {
    String digits = token.isNumeric() ? as(token, "a number") : text();
    require(DECIMAL.matcher(digits).matches(), "expected a decimal");
    BigFraction value = Exact.of(new BigDecimal(digits));
    BigFraction half = BigFraction.of(1, 2_000_000);
    require(
        Exact.signedPower(value.subtract(half), degree).compareTo(power) <= 0
            && Exact.signedPower(value.add(half), degree).compareTo(power) >= 0,
        "is not the value rounded to six places");
  }

  BigFraction[] fractions(int size) {
    return list(size).stream().map(Field::fraction).toArray(BigFraction[]::new);
  }

  BigFraction[][] matrix(int rows, int columns) {
    return list(rows).stream().map(row -> row.fractions(columns)).toArray(BigFraction[][]::new);
  }

  /** The position of this name among the given ones. */
  int among(List<String> names) {
    int index = names.indexOf(text());
    if (index < 0) {
      throw wrong("'" + text + "' is not one of " + String.join(", ", names));
    }
    return index;
  }

  void mustBeOfKind(String kind) {
    get("kind").mustBe(kind);
    get("version").integer(1, 1);
  }

  void mustBe(String expected) {
    compare(text().equals(expected), expected);
  }

  void mustBe(BigInteger expected) {
    compare(count().equals(expected), expected.toString());
  }

  void mustBe(BigFraction expected) {
    if (fraction().compareTo(expected) != 0) {
      compare(false, Exact.text(expected));
    }
  }

  void mustBe(BigFraction[] expected) {
    for (int i = 0; i < list(expected.length).size(); i++) {
      elements.get(i).mustBe(expected[i]);
    }
  }

  void mustBe(BigFraction[][] expected) {
    for (int i = 0; i < list(expected.length).size(); i++) {
      elements.get(i).mustBe(expected[i]);
    }
  }

  private void compare(boolean same, String expected) {
    require(same, "is " + text + ", but the checker finds " + expected);
  }

  private String as(JsonToken expected, String what) {
    require(token == expected, "expected " + what);
    read = true;
    return text;
  }

  /** Lists this value as not checked, though it was read to see that it is in range. */
  void leaveUnchecked() {
    read = false;
  }

  /** The places of the keys that nothing has read, with positions in arrays left out. */
  List<String> unread() {
    Set<String> places = new LinkedHashSet<>();
    collectUnread(places);
    return List.copyOf(places);
  }

  private void collectUnread(Set<String> places) {
    if (!touched()) {
      places.add(place().replaceAll("\\[[0-9]+]", "[]"));
      return;
    }
    elements.forEach(element -> element.collectUnread(places));
    members.values().forEach(member -> member.collectUnread(places));
  }

  private boolean touched() {
    return read || isNull() || members.values().stream().anyMatch(Field::touched);
  }
}
