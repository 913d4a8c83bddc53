package allot.format;

import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Profile;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * JSON as maps, lists and plain values. Fractions and big counts are written as strings, and the
 * same value always gives the same bytes.
 */
@Internal
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private Json() {}

  /** Returns the text of a value, with a final newline. A list of plain values takes one line. */
  public static String write(@Nullable Object value) {
    StringBuilder out = new StringBuilder();
    write(value, "\n", out);
    return out.append('\n').toString();
  }

  private static void write(@Nullable Object original, String line, StringBuilder out) {
    Object value = plain(original);
    if (value instanceof Map<?, ?> map) {
      String separator = "";
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.append(separator).append(line).append("  ");
        write(entry.getKey().toString(), line, out);
        write(entry.getValue(), line + "  ", out.append(": "));
        separator = ",";
      }
      out.append(map.isEmpty() ? "" : line).append('}');
    } else if (value instanceof List<?> list) {
      boolean nested = list.stream().anyMatch(Json::isContainer);
      String inner = line + "  ";
      out.append('[');
      for (int i = 0; i < list.size(); i++) {
        write(
            list.get(i),
            inner,
            out.append(i == 0 ? "" : ",").append(nested ? inner : i == 0 ? "" : " "));
      }
      out.append(nested ? line : "").append(']');
    } else if (value instanceof String text) {
      JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
      out.append('"');
    } else {
      out.append(value);
    }
  }

  private static boolean isContainer(@Nullable Object value) {
    return value instanceof List
        || value instanceof Map
        || value instanceof Assignment
        || value instanceof Profile;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof BigFraction fraction) {
      return Fractions.text(fraction);
    } else if (value instanceof BigInteger count) {
      return count.toString();
    } else if (value instanceof BigDecimal decimal) {
      return new RawNumber(decimal.toPlainString());
    } else if (value instanceof Assignment matrix) {
      return IntStream.range(0, matrix.agentCount()).mapToObj(matrix::row).toList();
    } else if (value instanceof Profile profile) {
      return IntStream.range(0, profile.agentCount()).mapToObj(profile::rankingNames).toList();
    } else if (value instanceof Map<?, ?> map) {
      return ordered(map);
    } else if (value == null
        || value instanceof String
        || value instanceof List
        || value instanceof Boolean
        || value instanceof Integer
        || value instanceof Long) {
      return value;
    }
    throw new IllegalArgumentException("no JSON form for " + value.getClass());
  }

  /** The order of Map.of changes from run to run, so only a deliberate order is kept. */
  private static Map<?, ?> ordered(Map<?, ?> map) {
    boolean deliberate =
        map instanceof LinkedHashMap
            || map instanceof SortedMap
            || UNMODIFIABLE_VIEW.isInstance(map);
    return deliberate ? map : new TreeMap<>(map);
  }

  private static final Class<?> UNMODIFIABLE_VIEW =
      Collections.unmodifiableMap(new LinkedHashMap<>()).getClass();

  private record RawNumber(String digits) {
    @Override
    public String toString() {
      return digits;
    }
  }

  /**
   * Reads one value. Whole numbers become Integer or Long where they fit, and others BigDecimal.
   *
   * @param place names the source in an error
   */
  public static @Nullable Object read(String text, String place) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new InputException(place + " is empty");
      }
      Object value = read(parser);
      if (parser.nextToken() != null) {
        throw new InputException(
            place + ", line " + parser.currentLocation().getLineNr() + ": text after the end");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw syntaxError(e, place, "JSON");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the value at a parser's present token. */
  static @Nullable Object read(JsonParser parser) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          map.put(key, read(parser));
        }
        return map;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(parser));
        }
        return list;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        return parser.getNumberValueExact() instanceof Integer
                || parser.getNumberValueExact() instanceof Long
            ? parser.getNumberValueExact()
            : parser.getDecimalValue();
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return parser.getBooleanValue();
      }
      case VALUE_NULL -> {
        return null;
      }
      default -> {
        return parser.getText();
      }
    }
  }

  static InputException syntaxError(JsonProcessingException e, String place, String language) {
    JsonLocation at = e.getLocation();
    String cause =
        e.getOriginalMessage()
            .lines()
            .findFirst()
            .orElse("")
            .replaceAll(" \\((for|start marker).*", "");
    return new InputException(
        "%s%s: not valid %s: %s"
            .formatted(place, at == null ? "" : ", line " + at.getLineNr(), language, cause),
        e);
  }
}
