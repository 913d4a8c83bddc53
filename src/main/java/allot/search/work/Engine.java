package allot.search.work;

import allot.model.Internal;

/** Where units are computed: on threads, or on a cluster. */
@Internal
public interface Engine extends AutoCloseable {
  /**
   * Works until the backlog is done or a stop is requested.
   *
   * @param tick called a few times a second, on the calling thread
   */
  <R> void compute(Backlog<R> backlog, Stop stop, Runnable tick);

  @Override
  default void close() {}
}
