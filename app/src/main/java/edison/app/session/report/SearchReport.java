package edison.app.session.report;

import edison.vm.debug.Story;
import edison.vm.search.Verdict;
import edison.vm.stepping.Schedule;
import java.util.List;

/** The verdict of a search, in the terms of the program's text. */
public sealed interface SearchReport {
  /** What messages call the program. */
  String file();

  /** The number of different states seen. */
  int states();

  ExitStatus status();

  /** No schedule goes wrong, though in some languages one may end with processes left waiting. */
  record Safe(String file, int states, List<Report.Waiter> leftWaiting) implements SearchReport {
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
