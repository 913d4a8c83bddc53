package allot.format.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.InputException;
import allot.model.Profile;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** A profile as read from memory, with the notes on it. */
record Read(Profile profile, String notes) {
  /** What most samples hold. */
  static final String ROOMS =
      "P1: Attic > Garden > Loft, north; P2: Attic > Loft, north > Garden;"
          + " P3: Garden > Attic > Loft, north";

  static Read of(String text) {
    return of(text, reader -> reader);
  }

  static Read of(String text, UnaryOperator<ProfileReader> options) {
    return of(text.getBytes(UTF_8), options);
  }

  static Read of(byte[] bytes, UnaryOperator<ProfileReader> options) {
    List<String> notes = new ArrayList<>();
    Profile profile =
        options.apply(new ProfileReader(notes::add)).read(new ByteArrayInputStream(bytes), "file");
    return new Read(profile, String.join("\n", notes));
  }

  /** Returns each agent's name and ranking. */
  String rankings() {
    return IntStream.range(0, profile.agentCount())
        .mapToObj(a -> profile.agents().get(a) + ": " + String.join(" > ", profile.rankingNames(a)))
        .collect(Collectors.joining("; "));
  }

  void assertNoted(String words) {
    assertTrue(notes.contains(words), notes);
  }

  static void assertRefused(String text, String... words) {
    assertRefused(() -> of(text), words);
  }

  static void assertRefused(Executable reading, String... words) {
    String message = assertThrows(InputException.class, reading).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
  }
}
