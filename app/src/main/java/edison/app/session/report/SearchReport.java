package edison.app.session.report;

import edison.vm.debug.Story;
import edison.vm.search.Checks;
import edison.vm.search.Verdict;
import edison.vm.stepping.Schedule;
import java.util.List;
import java.util.Optional;

/** The verdict of a search, in the terms of the program's text. */
public sealed interface SearchReport {
  /** What messages call the program. */
  String file();

  /** The number of different states seen. */
  int states();

  ExitStatus status();

  /** The schedule that is worth saving, if there is one. */
  default Optional<Schedule> counterExample() {
    return Optional.empty();
  }

  /** A normal end at which processes wait, and the way there. */
  record LeftWaiting(List<Report.Waiter> waiters, Schedule schedule, Story story) {}

  /**
   * No schedule goes wrong in a way that was checked.
   *
   * @param outputs if they were asked for, all that the program can end with
   * @param skippedTime whether the program reads a clock that was moved only to the awaited times
   */
  record Safe(
      String file,
      int states,
      Checks checks,
      Optional<LeftWaiting> leftWaiting,
      List<Verdict.Output> outputs,
      boolean skippedTime)
      implements SearchReport {
    @Override
    public Optional<Schedule> counterExample() {
      return leftWaiting.map(LeftWaiting::schedule);
    }

    @Override
    public ExitStatus status() {
      return ExitStatus.SUCCESS;
    }
  }

  /** A counter-example: the schedule that leads to a fault, and the steps that it takes. */
  record Found(int states, Report.Fault fault, Schedule schedule, Story story)
      implements SearchReport {
    @Override
    public String file() {
      return fault.file();
    }

    @Override
    public Optional<Schedule> counterExample() {
      return Optional.of(schedule);
    }

    @Override
    public ExitStatus status() {
      return fault.status();
    }
  }

  /** Nothing has gone wrong so far, but not every schedule has been tried. */
  record Incomplete(String file, int states, Verdict.Obstacle obstacle) implements SearchReport {
    @Override
    public ExitStatus status() {
      return ExitStatus.LIMIT;
    }
  }
}
