package allot.check;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was confirmed about one file, and what was taken on trust. */
final class Notes {
  private final Set<String> confirmed = new LinkedHashSet<>();
  private final Set<String> trusted = new LinkedHashSet<>();

  private boolean matrixOnTrust;

  void confirm(String fact) {
    confirmed.add(fact);
  }

  void trust(String fact) {
    trusted.add(fact);
  }

  void trust(String fact, OutOfReach reason) {
    trust(fact + " (" + reason.getMessage() + ")");
  }

  void trustMatrix(String fact, OutOfReach reason) {
    trust(fact, reason);
    matrixOnTrust = true;
  }

  /** How to end a statement about a mechanism that was confirmed from the matrices in the file. */
  String here() {
    return matrixOnTrust ? " on this profile, going by the matrices given" : " on this profile";
  }

  /** Confirms a fact if its check passes, and takes it on trust if the check is out of reach. */
  void attempt(String fact, Runnable check) {
    try {
      check.run();
      confirm(fact);
    } catch (OutOfReach e) {
      trust(fact, e);
    }
  }

  /** What concerns one size, as in "n = 3: the claim holds", is gathered in one line. */
  List<String> confirmed() {
    Map<String, String> lines = new LinkedHashMap<>();
    for (String fact : confirmed) {
      String topic = fact.startsWith("n = ") ? fact.substring(0, fact.indexOf(':') + 1) : fact;
      lines.merge(topic, fact, (line, more) -> line + ";" + more.substring(topic.length()));
    }
    return List.copyOf(lines.values());
  }

  List<String> trusted() {
    return List.copyOf(trusted);
  }
}
