package allot.mechanism;

import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds mechanisms by name: the built-in ones, any that were added, and hybrids of them. Immutable.
 */
public final class Mechanisms {
  private final List<Mechanism> added;

  private Mechanisms(List<Mechanism> added) {
    this.added = List.copyOf(added);
  }

  /** Returns the catalogue of allot's own mechanisms. */
  public static Mechanisms builtIn() {
    return new Mechanisms(List.of());
  }

  /** Returns the mechanism that takes the mean of a rule over all orders of the agents. */
  public static Mechanism mean(String name, PriorityRule rule) {
    return new MeanOverOrders(name, rule);
  }

  /**
   * Returns this catalogue with one more mechanism, whose name is a new word. The catalogue checks
   * that each of its matrices is an assignment for the profile.
   */
  public Mechanisms with(Mechanism mechanism) {
    String name = mechanism.name();
    if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,63}")) {
      throw new InputException(
          "a mechanism's name is a letter, then up to 63 letters, digits or underscores, not "
              + Names.quote(name));
    }
    if (find(name).isPresent()) {
      throw new InputException("there is already a mechanism named " + Names.quote(name));
    }
    List<Mechanism> more = new ArrayList<>(added);
    more.add(mechanism instanceof Kernel.Source ? mechanism : new Checked(name, mechanism));
    return new Mechanisms(more);
  }

  /**
   * Returns the mechanism for a name in any letter case, or a hybrid such as {@code 1/3*RP+2/3*PS}.
   */
  public Mechanism get(String name) {
    if (name.contains("+") || name.contains("*")) {
      return Hybrid.parse(name, this::get);
    }
    return find(name.strip()).orElseThrow(() -> Names.unknown("mechanism", name, names()));
  }

  /** Returns the names of the built-in mechanisms, then of the added ones. */
  public List<String> names() {
    return Stream.concat(BuiltIn.all().stream().map(BuiltIn::mechanism), added.stream())
        .map(Mechanism::name)
        .toList();
  }

  /** Returns the mechanisms that were added to the built-in ones. */
  public List<Mechanism> added() {
    return added;
  }

  /** Returns, each once, those that are not built in. A hybrid stands for its parts. */
  @Internal
  public static List<Mechanism> usersIn(List<Mechanism> mechanisms) {
    return partsOf(mechanisms).stream().filter(part -> !BuiltIn.includes(part)).toList();
  }

  /** Returns the mechanisms, each once, with every hybrid replaced by its parts. */
  @Internal
  public static List<Mechanism> partsOf(List<Mechanism> mechanisms) {
    return mechanisms.stream()
        .flatMap(
            mechanism ->
                mechanism instanceof Hybrid hybrid
                    ? partsOf(hybrid.parts().stream().map(Hybrid.Part::mechanism).toList()).stream()
                    : Stream.of(mechanism))
        .distinct()
        .toList();
  }

  private Optional<Mechanism> find(String name) {
    return BuiltIn.find(name)
        .map(BuiltIn::mechanism)
        .or(() -> added.stream().filter(own -> own.name().equalsIgnoreCase(name)).findFirst());
  }
}
