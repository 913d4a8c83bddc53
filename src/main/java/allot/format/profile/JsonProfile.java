package allot.format.profile;

import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys agents, items, profile and capacities of allot's JSON, or a bare array of
 * rankings. Names are taken exactly. It streams, so that a large matrix beside them costs no
 * memory.
 */
final class JsonProfile {
  private final Source source;
  private final JsonParser parser;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> listed = new ArrayList<>();
  private final List<int[]> rankings = new ArrayList<>();
  private @Nullable List<String> agents;
  private @Nullable List<String> items;
  private @Nullable List<String> capacities;

  private JsonProfile(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  static Profile read(String text, Source source) {
    if (text.length() > 2 * Profile.MAX_CELLS && !text.contains("\"matrix\"")) {
      // With nothing but the profile in the file, its commas tell its size before any parsing.
      Limits.requireCells(Limits.commas(text), source);
    }
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser parser = factory.createParser(text)) {
      JsonProfile reader = new JsonProfile(source, parser);
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        reader.object();
      } else {
        reader.rankings();
      }
      if (parser.nextToken() != null) {
        throw reader.here("text after the end of the JSON");
      }
      source.readAs("JSON");
      return reader.profile();
    } catch (JsonProcessingException e) {
      String cause =
          "not valid JSON: "
              + e.getOriginalMessage().replaceAll("(?s)(\\n|: enable| \\((?:for|start|not)).*", "");
      throw e.getLocation() == null
          ? source.error(cause)
          : source.error(e.getLocation().getLineNr(), cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void object() throws IOException {
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (parser.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (Words.key(key)) {
        case "agents" -> agents = words(key);
        case "items" -> items = words(key);
        case "capacities" -> capacities = words(key);
        case "profile" -> rankings();
        case "counterexample" -> {
          if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw here("counterexample must be a witness");
          }
          object();
        }
        default -> parser.skipChildren();
      }
    }
  }

  private void rankings() throws IOException {
    if (!rankings.isEmpty()) {
      throw here("a second profile");
    }
    requireArray("profile");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      rankings.add(words("each ranking").stream().mapToInt(this::number).toArray());
      Limits.requireSize(rankings.size(), listed.size(), source);
    }
  }

  private int number(String item) {
    int number = numbers.computeIfAbsent(item, unused -> listed.size());
    if (number == listed.size()) {
      listed.add(item);
    }
    return number;
  }

  private List<String> words(String what) throws IOException {
    requireArray(what);
    List<String> words = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken() != JsonToken.VALUE_STRING && !parser.currentToken().isNumeric()) {
        throw here(what + " must hold only strings or numbers");
      }
      words.add(parser.getText());
      if (words.size() > Limits.MAX_NAMES) {
        throw here(what + " is past the limit of " + Source.count(Limits.MAX_NAMES, "name"));
      }
    }
    Limits.requireSize(
        what.equals("items") && agents != null ? agents.size() : 1, words.size(), source);
    return words;
  }

  private void requireArray(String what) {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw here(what + " must be an array");
    }
  }

  private InputException here(String message) {
    return source.error(parser.currentLocation().getLineNr(), message);
  }

  private Profile profile() {
    if (rankings.isEmpty()) {
      throw source.error("it has no key 'profile' with an array of rankings");
    }
    List<String> names = items != null ? items : alphabetical();
    int[] place = new int[listed.size()];
    Arrays.fill(place, -1);
    for (int item = 0; item < names.size(); item++) {
      Integer number = numbers.get(names.get(item));
      if (number != null) {
        place[number] = item;
      }
    }
    for (int number = 0; number < place.length; number++) {
      if (place[number] < 0) {
        throw source.error("item " + Names.quote(listed.get(number)) + " is not among 'items'");
      }
    }
    rankings.forEach(ranking -> Arrays.setAll(ranking, rank -> place[ranking[rank]]));
    try {
      Profile profile =
          Profile.of(
              agents != null ? agents : Names.agents(rankings.size()),
              names,
              rankings.toArray(int[][]::new));
      return capacities == null
          ? profile
          : profile.withCapacities(capacities.stream().mapToInt(Capacities::parse).toArray());
    } catch (InputException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }

  private List<String> alphabetical() {
    return IntStream.range(0, listed.size())
        .boxed()
        .sorted(Words.alphabetical(listed))
        .map(listed::get)
        .toList();
  }
}
