package edison.vm.stepping;

import edison.vm.CodePosition;
import edison.vm.Stop;
import edison.vm.core.process.Activation;
import edison.vm.core.register.Event;
import edison.vm.inspect.Accounts;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Notes of a replayed schedule what its last state cannot tell: who wrote the last byte, and who is
 * busy in its cycle.
 */
final class Witness {
  private final Interleaving run;
  private final Ending ending;

  /** By process: where its last move began, other than one that gave out held output. */
  private final Map<Integer, List<CodePosition>> starts = new HashMap<>();

  private final BitSet busy = new BitSet();
  private int lastMover;

  /** How much of the output is known to be right, and where more than that was written. */
  private long checked;

  private Optional<List<CodePosition>> culprit = Optional.empty();

  Witness(Interleaving run, Ending ending) {
    this.run = run;
    this.ending = ending;
  }

  void beforeMove(int process) {
    Stepper stepper = run.stepper();
    Event next = stepper.next(process);
    if (ending instanceof Ending.WrongOutput wrong) {
      checkOutput(wrong.expected());
      lastMover = process;
      if (next != Event.OUTPUT) {
        starts.put(process, Activation.positions(stepper.processes().calls(process)));
      }
    } else if (ending instanceof Ending.Cycle cycle && run.moves() >= cycle.start()) {
      // A process that only finds its guards false is never outside them but to get through.
      boolean triesGuards = next == Event.WHEN || stepper.turns().isExclusive(process);
      busy.set(process, busy.get(process) || !triesGuards || next == Event.END_WHEN);
    }
  }

  private void checkOutput(String expected) {
    RecordedTerminal terminal = run.stepper().terminal();
    if (culprit.isEmpty() && terminal.outputLength() > checked) {
      checked = terminal.outputLength();
      String written = terminal.writtenText().replace("\r\n", "\n");
      if (!expected.startsWith(written) && !written.endsWith("\r")) {
        culprit = Optional.ofNullable(starts.get(lastMover));
      }
    }
  }

  /** The stop at the end of the schedule, with all that is known of it. */
  Stop complete(Stop stop) {
    if (stop instanceof Stop.WrongOutput wrong) {
      List<CodePosition> calls = culprit.orElse(starts.getOrDefault(lastMover, List.of()));
      return new Stop.WrongOutput(wrong.expected(), wrong.written(), calls);
    }
    if (stop instanceof Stop.Race) {
      return stop;
    }
    Stepper stepper = run.stepper();
    return new Accounts(stepper.machine(), stepper.source(), this::isBusy).complete(stop);
  }

  private boolean isBusy(int process) {
    return ending instanceof Ending.Cycle
        ? busy.get(process)
        : !run.isWaiting(process) && run.stepper().canMove(process);
  }
}
