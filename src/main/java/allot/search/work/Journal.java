package allot.search.work;

import allot.model.Internal;
import java.util.List;
import java.util.function.Supplier;

/** Keeps finished units from one run for another, with their results as text. */
@Internal
public interface Journal {
  Journal NONE =
      new Journal() {
        @Override
        public List<Span<List<String>>> recall(Job<?> job) {
          return List.of();
        }

        @Override
        public void note(Job<?> job, Supplier<List<Span<List<String>>>> finished, boolean last) {}
      };

  /** Returns what is known of a job before it starts. */
  List<Span<List<String>>> recall(Job<?> job);

  /**
   * Offers all that is finished of a job, a few times a second.
   *
   * @param last whether the job has ended, however it ended
   */
  void note(Job<?> job, Supplier<List<Span<List<String>>>> finished, boolean last);
}
