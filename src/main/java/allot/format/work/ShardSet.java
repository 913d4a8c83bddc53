package allot.format.work;

import allot.format.OutputFiles;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.work.Job;
import allot.search.work.JobId;
import allot.search.work.Journal;
import allot.search.work.Shard;
import allot.search.work.Span;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The files of a job array: each shard of one run, exactly once. */
@Internal
public final class ShardSet {
  /** The folder for shard files, under the one for all output. */
  public static final String FOLDER = "shards";

  private static final int MAX_PROBLEMS = 20;

  private record Member(Path file, WorkFile work) {}

  private final RunId run;
  private final List<Member> members;

  private ShardSet(RunId run, List<Member> members) {
    this.run = run;
    this.members = members;
  }

  /** Returns where a shard's file goes. */
  public static Path fileOf(RunId run, Path out) {
    return out.resolve(FOLDER).resolve(run.fileName() + ".json").normalize();
  }

  /** Reads files, and the JSON files in folders. The error names all that is wrong with the set. */
  public static ShardSet read(List<Path> paths) {
    List<String> problems = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    for (Path path : paths) {
      for (Path file : filesIn(path)) {
        try {
          members.add(new Member(file, readWhole(file)));
        } catch (InputException e) {
          problems.add(String.valueOf(e.getMessage()));
        }
      }
    }
    if (!members.isEmpty()) {
      Member model = commonest(members);
      compare(members, model, problems);
      if (problems.isEmpty()) {
        return new ShardSet(model.work.run(), members);
      }
    }
    int more = problems.size() - MAX_PROBLEMS;
    if (more > 0) {
      // The last names the missing shards.
      problems.subList(MAX_PROBLEMS - 1, problems.size() - 1).clear();
      problems.add(MAX_PROBLEMS - 1, "and " + more + " more like these");
    }
    throw new InputException(
        "nothing was merged:"
            + (problems.size() > 1 ? "\n  " : " ")
            + String.join("\n  ", problems));
  }

  private static List<Path> filesIn(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    Path folder = Files.isDirectory(path.resolve(FOLDER)) ? path.resolve(FOLDER) : path;
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!.]*.json")) {
      entries.forEach(files::add);
    } catch (IOException e) {
      throw new InputException("cannot read " + folder + ": " + OutputFiles.cause(e), e);
    }
    if (files.isEmpty()) {
      throw new InputException("there is no shard file in " + folder);
    }
    Collections.sort(files);
    return files;
  }

  private static WorkFile readWhole(Path file) {
    WorkFile work = WorkFile.read(file, WorkFile.SHARD);
    Shard shard = work.run().shard();
    if (work.jobs().isEmpty()
        || !work.jobs().entrySet().stream()
            .allMatch(job -> shard.isCoveredBy(job.getValue(), job.getKey().units()))) {
      throw new InputException(file + " does not hold the units of shard " + shard);
    }
    return work;
  }

  /** The run that most files belong to is the one that was meant. */
  private static Member commonest(List<Member> members) {
    Map<List<Object>, List<Member>> byRun = new LinkedHashMap<>();
    for (Member member : members) {
      RunId run = member.work.run();
      byRun
          .computeIfAbsent(
              List.of(run.command(), run.plugins(), run.shard().count(), firstJob(member)),
              key -> new ArrayList<>())
          .add(member);
    }
    return Collections.max(byRun.values(), Comparator.comparingInt(List::size)).get(0);
  }

  /** Later jobs depend on what a shard has found, but all start alike. */
  private static JobId firstJob(Member member) {
    return member.work.jobs().keySet().iterator().next();
  }

  private static void compare(List<Member> members, Member model, List<String> problems) {
    SortedMap<Integer, Path> seen = new TreeMap<>();
    for (Member member : members) {
      Shard shard = member.work.run().shard();
      Optional<String> difference = member.work.run().differenceFrom(model.work.run());
      if (difference.isPresent() || !firstJob(member).equals(firstJob(model))) {
        problems.add(
            "%s is foreign: it is shard %s of %s"
                .formatted(member.file, shard, difference.orElse("another claim or table")));
        continue;
      }
      Path earlier = seen.putIfAbsent(shard.index(), member.file);
      if (earlier != null) {
        problems.add("shard %s is repeated: %s and %s".formatted(shard, earlier, member.file));
      }
    }
    int count = model.work.run().shard().count();
    if (seen.size() < count) {
      problems.add(
          (count - seen.size() == 1 ? "shard %s/%d is missing" : "shards %s of %d are missing")
              .formatted(absent(seen, count), count));
    }
  }

  /** Lists the absent shards as sbatch --array takes them: 2,5-9. */
  private static String absent(Map<Integer, Path> seen, int count) {
    List<String> runs = new ArrayList<>();
    for (int first = 1, next = 1; first <= count; first = ++next) {
      while (next <= count && !seen.containsKey(next)) {
        next++;
      }
      if (next > first) {
        runs.add(next == first + 1 ? "" + first : first + "-" + (next - 1));
      }
    }
    return String.join(",", runs);
  }

  /** Returns the run of one of the shards. */
  public RunId run() {
    return run;
  }

  /**
   * Returns a journal that answers from the shards. A job that only a counterexample calls for may
   * be in few shards or none; the runner computes what is lacking, and tells {@code own}.
   */
  public Journal before(Journal own) {
    return new Journal() {
      private boolean started;

      @Override
      public List<Span<List<String>>> recall(Job<?> job) {
        JobId id = JobId.of(job);
        if (!started && !job.steers() && !id.equals(firstJob(members.get(0)))) {
          throw new InputException(
              "nothing was merged: the shards are of another claim or table than their command now"
                  + " asks for. Has a conjecture file changed, or is an option lacking?");
        }
        started |= !job.steers();
        List<Span<List<String>>> saved = own.recall(job);
        return !saved.isEmpty()
            ? saved
            : members.stream()
                .flatMap(member -> member.work.jobs().getOrDefault(id, List.of()).stream())
                .toList();
      }

      @Override
      public void note(Job<?> job, Supplier<List<Span<List<String>>>> finished, boolean last) {
        own.note(job, finished, last);
      }
    };
  }
}
