package allot.mechanism.plugin;

import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The JSON lines of docs/plugins.md, for one process. A bad reply is an {@link InputException}. */
final class Protocol {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  private static final int MAX_KNOWN = 10_000;

  // The same few fractions come again and again.
  private final Map<String, BigFraction> known = new HashMap<>();

  static String request(long id, Profile profile) {
    List<String> rankings =
        IntStream.range(0, profile.agentCount())
            .mapToObj(agent -> Arrays.toString(profile.ranking(agent)))
            .toList();
    int[] capacities = IntStream.range(0, profile.itemCount()).map(profile::capacity).toArray();
    return "{\"id\": "
        + id
        + ", \"rankings\": "
        + rankings
        + ", \"capacities\": "
        + Arrays.toString(capacities)
        + "}\n";
  }

  Assignment reply(long id, String line) {
    boolean matched = false;
    Assignment matrix = null;
    try (JsonParser parser = JSON.createParser(line)) {
      expect(parser.nextToken() == JsonToken.START_OBJECT, line);
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        switch (key) {
          case "id" -> matched = parser.getText().equals(Long.toString(id));
          case "matrix" -> matrix = matrix(parser, line);
          case "error" -> throw new InputException("it reported " + Names.quote(parser.getText()));
          default -> {}
        }
        parser.skipChildren();
      }
      expect(parser.nextToken() == null, line);
    } catch (IOException e) {
      throw notAReply(line);
    }
    if (matrix == null) {
      throw notAReply(line);
    } else if (!matched) {
      throw new InputException(
          "its reply does not have the request's id, " + id + ". Answer each line once, in order");
    }
    return matrix;
  }

  private Assignment matrix(JsonParser parser, String line) throws IOException {
    expect(parser.currentToken() == JsonToken.START_ARRAY, line);
    List<BigFraction[]> rows = new ArrayList<>();
    while (parser.nextToken() == JsonToken.START_ARRAY) {
      List<BigFraction> row = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        row.add(entry(parser.getText()));
      }
      rows.add(row.toArray(new BigFraction[0]));
    }
    expect(parser.currentToken() == JsonToken.END_ARRAY, line);
    return Assignment.of(rows.toArray(new BigFraction[0][]));
  }

  private BigFraction entry(String text) {
    BigFraction value = known.get(text);
    if (value == null) {
      if (!text.matches("-?[0-9]+(/[0-9]+)?")) {
        throw new InputException(
            "it returned %s%s. Entries must be exact: whole numbers, or strings such as \"1/3\""
                .formatted(
                    text.matches("-?[0-9.][0-9.eE+-]*") ? "the float " : "", Names.quote(text)));
      }
      value = Fractions.parse(text);
      if (known.size() < MAX_KNOWN) {
        known.put(text, value);
      }
    }
    return value;
  }

  private static void expect(boolean wellFormed, String line) {
    if (!wellFormed) {
      throw notAReply(line);
    }
  }

  private static InputException notAReply(String line) {
    return new InputException(
        "it wrote %s, not a line {\"id\": ..., \"matrix\": [[...], ...]}. Print anything else to standard error"
            .formatted(Names.quote(line)));
  }
}
