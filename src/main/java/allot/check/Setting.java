package allot.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The keys that every result of a search has: its domain, plug-ins and assumptions. */
record Setting(Domain domain, List<Mechanism> mechanisms, Map<String, String> plugins) {
  /** The items of a search are the letters. */
  static final int MAX_SIZE = 26;

  static Setting read(Field file, List<Mechanism> mechanisms, Notes notes) {
    Field hashes = file.get("plugins");
    List<String> own =
        mechanisms.stream()
            .flatMap(mechanism -> mechanism.names().stream())
            .filter(name -> !Mechanism.builtIn(name))
            .toList();
    Map<String, String> plugins = new HashMap<>();
    for (String name : own) {
      hashes.require(hashes.keys().contains(name), name + " is neither built in nor listed here");
      Field hash = hashes.get(name);
      hash.require(hash.text().matches("[0-9a-f]{64}"), "expected 64 hexadecimal digits");
      plugins.put(name, hash.text());
      notes.trust(name + " is the user's mechanism whose code has SHA-256 " + hash.text());
    }
    hashes.require(own.containsAll(hashes.keys()), "lists a name that is built in, or not used");
    file.get("assumed").texts().forEach(text -> notes.trust("assumed by the search: " + text));
    return new Setting(Domain.read(file.get("domain")), mechanisms, plugins);
  }

  /** Reads the profile that a search found, which must lie in the domain. */
  Instance profile(Field file, Notes notes) {
    Instance profile = Instance.read(file);
    file.get("profile").require(profile.standard(), "n agents must each rank all of n items");
    file.get("n").integer(1, MAX_SIZE);
    file.get("n").integer(profile.n, profile.n);
    if (!domain.whole()) {
      notes.attempt(
          "the profile is in the domain " + domain.name(),
          () -> file.get("profile").require(domain.contains(profile), "is not " + domain.name()));
    }
    return profile;
  }

  /** Reads and recomputes the matrix of each mechanism. */
  Function<Mechanism, Outcome> outcomes(Field file, Instance profile, Notes notes) {
    List<String> names = mechanisms.stream().map(Mechanism::spelling).toList();
    file.get("mechanisms")
        .require(file.get("mechanisms").texts().equals(names), "expected " + names);
    Map<Mechanism, Outcome> outcomes = new HashMap<>();
    for (Mechanism mechanism : mechanisms) {
      Field stated =
          names.size() == 1 ? file.get("matrix") : file.get("matrices").get(mechanism.spelling());
      Outcome outcome = Outcome.read(profile, stated, mechanism, notes);
      if (outcomes.isEmpty()) {
        file.get("matrix").mustBe(outcome.matrix);
      }
      outcomes.put(mechanism, outcome);
    }
    return mechanism -> Objects.requireNonNull(outcomes.get(mechanism));
  }

  /** Requires a profile that is said to be least to be so within its own class, at any size. */
  void requireLeastOfClass(Field field, Instance profile) {
    field.require(
        !plugins.isEmpty() || Sweep.leastOfClass(profile.rankings),
        "renaming agents and items gives an earlier profile");
  }
}
