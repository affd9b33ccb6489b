package edison.vm.search;

import edison.vm.Stop;
import edison.vm.stepping.Schedule;
import java.util.List;
import java.util.Optional;

/** What a search found. */
public sealed interface Verdict {
  /** The number of different states that it has seen. */
  int states();

  /**
   * Every schedule has been tried, and none goes wrong.
   *
   * @param leftWaiting in a language whose runs end at a standstill, a way to one that leaves
   *     processes waiting
   * @param outputs if they were asked for, all that the program can end with, in byte order
   * @param skippedTime whether the program reads a clock that was moved only to the awaited times
   * @param mostProcesses how many it starts side by side; 1 in a sequential program
   * @param endless if progress was judged, a way to a state from which the program cannot end
   */
  record Safe(
      int states,
      Optional<LeftWaiting> leftWaiting,
      List<Output> outputs,
      boolean skippedTime,
      int mostProcesses,
      Optional<Schedule> endless)
      implements Verdict {
    public Safe {
      outputs = List.copyOf(outputs);
    }
  }

  /** A schedule that goes wrong, and the stop with which it ends. */
  record Found(int states, Stop end, Schedule schedule) implements Verdict {}

  /** Nothing has gone wrong so far, but not every schedule has been tried. */
  record Incomplete(int states, Obstacle obstacle) implements Verdict {}

  /** A normal end, and the processes that wait at it. */
  record LeftWaiting(List<Stop.Waiter> waiters, Schedule schedule) {}

  /** An output, with a character for each byte, and a schedule that ends with it. */
  record Output(String text, Schedule schedule) {}

  /** What ended a search early. */
  enum Obstacle {
    STATES("the limit on states was reached"),
    TIME("the limit on time was reached"),
    MEMORY("the limit on memory was reached"),
    WORK("the limit on work was reached"),
    CANCELLED("it was cancelled"),
    DISKETTES(
        "the program uses a diskette after starting processes, and a state holds no diskette"),
    DEVICES("the program sets a device register, and a state holds no device"),
    ADDRESSES(
        "the program uses, by its address, a word in another process's stack or in an old one"),
    SECONDS("the program reads the clock, and that was stopped at the limit on seconds"),
    OUTPUTS("the program has more than 1,000 outputs, or one of more than 65,536 bytes"),
    BLOCKS("processes race for a slice or for over 1,024 words at once, which are not taken apart");

    private final String text;

    Obstacle(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }
}
