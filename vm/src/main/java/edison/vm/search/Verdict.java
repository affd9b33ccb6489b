package edison.vm.search;

import edison.vm.Stop;
import edison.vm.stepping.Schedule;
import java.util.List;

/** What a search found. */
public sealed interface Verdict {
  /** The number of different states that it has seen. */
  int states();

  /**
   * Every schedule has been tried, and none goes wrong.
   *
   * @param leftWaiting in a language whose runs end at a standstill, the processes that the
   *     shortest such schedule leaves waiting
   */
  record Safe(int states, List<Stop.Waiter> leftWaiting) implements Verdict {}

  /** A schedule that leads to a deadlock, a failure or a race; no other needs fewer transitions. */
  record Found(int states, Stop end, Schedule schedule) implements Verdict {}

  /** Nothing has gone wrong so far, but not every schedule has been tried. */
  record Incomplete(int states, Obstacle obstacle) implements Verdict {}

  /** What ended a search early. */
  enum Obstacle {
    STATES("the limit on states was reached"),
    TIME("the limit on time was reached"),
    MEMORY("the limit on memory was reached"),
    CANCELLED("it was cancelled"),
    DISKETTES(
        "the program uses a diskette after starting processes, and a state holds no diskette"),
    DEVICES("the program sets a device register, and a state holds no device"),
    ADDRESSES(
        "the program uses, by its address, a word in another process's stack or in an old one");

    private final String text;

    Obstacle(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }
}
