package edison.app.workbench.run;

import edison.panel.machine.TerminalLine;
import edison.vm.Stop;
import java.util.Optional;
import java.util.OptionalLong;

/** Sets each run off on the terminal by a heading and an ending, which both name its seed. */
final class Transcript {
  private final TerminalLine terminal;

  /** How the run that still lacks its ending is scheduled. */
  private Optional<String> open = Optional.empty();

  Transcript(TerminalLine terminal) {
    this.terminal = terminal;
  }

  void begin(Job job, OptionalLong seed) {
    String schedule = seed.isPresent() ? "seed " + seed.getAsLong() : "no seed";
    terminal.rule(job.title() + " · " + job.processor().label() + " · " + schedule);
    open = Optional.of(schedule);
  }

  void end(Stop stop) {
    if (stop instanceof Stop.Ended) {
      end("finished");
    } else if (stop instanceof Stop.Deadlock) {
      end("deadlock");
    } else {
      end(stop instanceof Stop.Halted ? "halted" : "failed");
    }
  }

  void breakOff() {
    end("stopped");
  }

  private void end(String outcome) {
    open.ifPresent(schedule -> terminal.rule(outcome + " · " + schedule));
    open = Optional.empty();
  }
}
