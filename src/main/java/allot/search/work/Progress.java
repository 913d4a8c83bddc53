package allot.search.work;

import allot.model.Internal;

/** Hears how far a job has come. */
@Internal
public interface Progress {
  Progress SILENT =
      new Progress() {
        @Override
        public void update(String label, double share) {}

        @Override
        public void finish() {}
      };

  /** Called a few times a second, from one thread, with an estimate between 0 and 1. */
  void update(String label, double share);

  /** Called when the job ends, however it ends. */
  void finish();
}
