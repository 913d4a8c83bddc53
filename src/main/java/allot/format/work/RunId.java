package allot.format.work;

import allot.format.Escape;
import allot.model.Hashes;
import allot.model.Internal;
import allot.search.work.Shard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Which run some saved work belongs to.
 *
 * @param command its name, then the options that say what to compute, in a standard order
 * @param plugins for each user's mechanism, a hash of its code
 */
@Internal
public record RunId(List<String> command, Map<String, String> plugins, Shard shard) {
  public RunId {
    command = List.copyOf(command);
    plugins = Map.copyOf(plugins);
  }

  /** Returns a name for files. Plug-ins are left out, so that a changed one is noticed. */
  String fileName() {
    String name = command.get(0) + "-" + Hashes.sha256(String.join("\0", command)).substring(0, 12);
    String count = Integer.toString(shard.count());
    String index = Integer.toString(shard.index());
    return shard.count() == 1
        ? name
        : name + "-" + "0".repeat(count.length() - index.length()) + index + "-of-" + count;
  }

  /** Says how this run differs from another, the number of the shard aside. */
  Optional<String> differenceFrom(RunId other) {
    if (!command.equals(other.command)) {
      return Optional.of(
          "another command (%s)"
              .formatted(command.stream().map(Escape::shell).collect(Collectors.joining(" "))));
    } else if (!plugins.equals(other.plugins)) {
      return Optional.of("other plug-ins, or another version of their code");
    } else if (shard.count() != other.shard.count()) {
      return Optional.of(
          "a partition into %d shards, not %d".formatted(shard.count(), other.shard.count()));
    }
    return Optional.empty();
  }
}
