package allot.search.work;

import allot.model.Internal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** What must agree before one job may take over results from another. */
@Internal
public record JobId(Map<String, String> recipe, long units) {
  /** Raise this when any job's cut, or a unit's result, changes while its recipe stays the same. */
  public static final int ENGINE = 1;

  public JobId {
    recipe = Collections.unmodifiableMap(new TreeMap<>(recipe));
  }

  public static JobId of(Job<?> job) {
    return new JobId(job.recipe(), job.units());
  }
}
