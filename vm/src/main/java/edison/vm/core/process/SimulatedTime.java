package edison.vm.core.process;

import java.util.OptionalLong;

/** The clock of a stepped run, which counts milliseconds and moves only when it is told to. */
public interface SimulatedTime {
  /** That of a language without a clock. */
  SimulatedTime NONE =
      new SimulatedTime() {
        @Override
        public boolean isRead() {
          return false;
        }

        @Override
        public long now() {
          return 0;
        }

        @Override
        public OptionalLong untilDeadline() {
          return OptionalLong.empty();
        }

        @Override
        public void advance(long milliseconds) {}
      };

  /** Whether the program can tell one time from another, and does not just wait for ticks. */
  boolean isRead();

  long now();

  /** How long it is until the first time that a process awaits, if any does. */
  OptionalLong untilDeadline();

  void advance(long milliseconds);
}
