package allot.search.work;

import allot.model.Internal;
import java.io.Serializable;
import java.util.Map;

/** Makes jobs again from their recipes, on any machine that it is sent to. */
@Internal
public interface JobSource extends Serializable, AutoCloseable {
  Job<?> make(Map<String, String> recipe);

  /** Ends whatever the jobs have started on this machine. */
  @Override
  default void close() {}
}
