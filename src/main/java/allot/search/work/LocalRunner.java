package allot.search.work;

import allot.model.Internal;

/** Runs a job's units on threads, merges their results in order, and saves nothing. */
@Internal
public record LocalRunner(int threads, Stop stop, Progress progress) implements Runner {
  /** Returns a silent runner that nothing stops. */
  public static LocalRunner on(int threads) {
    return new LocalRunner(threads, new Stop(), Progress.SILENT);
  }

  @Override
  public <R> Run<R> run(Job<R> job) {
    return delegate().run(job);
  }

  @Override
  public String whyIncomplete() {
    return delegate().whyIncomplete();
  }

  private Runner delegate() {
    return new ResumingRunner(new Threads(threads), stop, progress, Journal.NONE);
  }
}
