package allot.format.work;

import allot.format.Json;
import allot.format.OutputFiles;
import allot.model.Hashes;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.work.JobId;
import allot.search.work.Range;
import allot.search.work.Shard;
import allot.search.work.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checkpoint or a shard file: the finished units of a run's jobs, under a checksum.
 *
 * @param jobs in the order in which the run came to them
 */
@Internal
public record WorkFile(String kind, RunId run, Map<JobId, List<Span<List<String>>>> jobs) {
  public static final String CHECKPOINT = "checkpoint";
  public static final String SHARD = "shard";
  private static final int VERSION = 1;
  private static final long MAX_MEGABYTES = 512;

  public void write(Path file) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", kind);
    fields.put("version", VERSION);
    fields.put("engine", JobId.ENGINE);
    fields.put("command", run.command());
    fields.put("plugins", run.plugins());
    fields.put("shard", run.shard().toString());
    fields.put("jobs", jobs.entrySet().stream().map(WorkFile::fieldsOf).toList());
    fields.put("sha256", Hashes.sha256(Json.write(fields)));
    OutputFiles.write(file, Json.write(fields));
  }

  private static Map<String, Object> fieldsOf(Map.Entry<JobId, List<Span<List<String>>>> job) {
    List<Object> spans = new ArrayList<>();
    for (Span<List<String>> span : job.getValue()) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("from", Long.toString(span.units().from()));
      fields.put("to", Long.toString(span.units().to()));
      fields.put("settles", span.settles());
      fields.put("result", span.result());
      spans.add(fields);
    }
    JobId id = job.getKey();
    return Map.of("recipe", id.recipe(), "units", Long.toString(id.units()), "work", spans);
  }

  /** Reads a file of the given kind. The error for any other is a clause that names the file. */
  public static WorkFile read(Path file, String kind) {
    Map<?, ?> fields = parse(file);
    if (!kind.equals(fields.get("kind"))) {
      throw new InputException(file + " is not a " + kind + " file");
    }
    if (fields.get("version") instanceof Integer version && version > VERSION) {
      throw new InputException(file + " was written by a later release of allot");
    }
    Object checksum = fields.remove("sha256");
    if (!Hashes.sha256(Json.write(fields)).equals(checksum)) {
      throw new InputException(file + " is damaged: its checksum does not match");
    }
    if (!Integer.valueOf(JobId.ENGINE).equals(fields.get("engine"))) {
      throw new InputException(file + " is from a release of allot that cuts work differently");
    }
    try {
      return of(kind, fields);
    } catch (IllegalArgumentException | InputException e) {
      throw new InputException(file + " is damaged: " + e.getMessage(), e);
    }
  }

  private static Map<?, ?> parse(Path file) {
    String text;
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InputException(file + " is not a regular file");
      } else if (Files.size(file) > MAX_MEGABYTES << 20) {
        throw new InputException(file + " is larger than " + MAX_MEGABYTES + " MB");
      }
      text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + OutputFiles.cause(e), e);
    }
    try {
      return as(Map.class, Json.read(text, file.toString()));
    } catch (InputException | IllegalArgumentException e) {
      throw new InputException(file + " is damaged: it is not a whole JSON object", e);
    }
  }

  private static WorkFile of(String kind, Map<?, ?> fields) {
    Map<JobId, List<Span<List<String>>>> jobs = new LinkedHashMap<>();
    for (Object entry : as(List.class, fields.get("jobs"))) {
      Map<?, ?> job = as(Map.class, entry);
      List<Span<List<String>>> spans = new ArrayList<>();
      for (Object part : as(List.class, job.get("work"))) {
        Map<?, ?> span = as(Map.class, part);
        spans.add(
            new Span<>(
                new Range(number(span.get("from")), number(span.get("to"))),
                texts(span.get("result")),
                as(Boolean.class, span.get("settles"))));
      }
      jobs.put(new JobId(textMap(job.get("recipe")), number(job.get("units"))), spans);
    }
    List<String> command = texts(fields.get("command"));
    if (command.isEmpty()) {
      throw new IllegalArgumentException("it names no command");
    }
    Shard shard = Shard.parse(as(String.class, fields.get("shard")));
    return new WorkFile(kind, new RunId(command, textMap(fields.get("plugins")), shard), jobs);
  }

  private static long number(@Nullable Object value) {
    return Long.parseLong(as(String.class, value));
  }

  private static List<String> texts(@Nullable Object value) {
    List<?> list = as(List.class, value);
    return list.stream().map(item -> as(String.class, item)).toList();
  }

  private static Map<String, String> textMap(@Nullable Object value) {
    Map<?, ?> map = as(Map.class, value);
    Map<String, String> texts = new LinkedHashMap<>();
    map.forEach((key, text) -> texts.put(as(String.class, key), as(String.class, text)));
    return texts;
  }

  private static <T> T as(Class<T> type, @Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException("a value is missing or of the wrong type");
    }
    return type.cast(value);
  }
}
