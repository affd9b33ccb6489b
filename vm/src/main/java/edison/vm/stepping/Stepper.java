package edison.vm.stepping;

import edison.vm.Failure;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.Launch;
import edison.vm.core.RegisterCore;
import edison.vm.core.memory.Fault;
import edison.vm.core.process.Changes;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.Reduction;
import edison.vm.core.process.RunStatus;
import edison.vm.core.process.Stepping;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.core.register.Op;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import java.util.Optional;

/**
 * A core whose processes move only when they are told to. A process rests before an {@link Event},
 * and a move takes it to its next one. The numbers of processes change their meaning only at a
 * {@link Move#REGROUPED}.
 */
public final class Stepper {
  private final RegisterCore core;
  private final RecordedTerminal terminal;
  private final ProcessTable processes;
  private final Changes changes = new Changes();
  private final Turns turns;
  private final Reduction reduction;
  private final SavedState state;
  private Optional<Failure> failure = Optional.empty();

  private Stepper(RegisterCore core, RecordedTerminal terminal) {
    Stepping stepping = core.model().stepping(changes);
    this.core = core;
    this.terminal = terminal;
    processes = core.model().table();
    turns = stepping.turns();
    reduction = stepping.reduction();
    state = new SavedState(processes, stepping.saver(), terminal, changes);
  }

  public static Stepper load(Launch launch, Peripherals peripherals) throws InvalidCodeException {
    RecordedTerminal terminal = new RecordedTerminal(peripherals.terminal());
    peripherals.plug(terminal);
    return new Stepper(RegisterCore.load(launch, Style.OBSERVED, peripherals), terminal);
  }

  /** For looking at the store and the registers; it must not be run. */
  public RegisterCore machine() {
    return core;
  }

  public RecordedTerminal terminal() {
    return terminal;
  }

  public ProcessTable processes() {
    return processes;
  }

  public Turns turns() {
    return turns;
  }

  public SavedState state() {
    return state;
  }

  public Reduction reduction() {
    return reduction;
  }

  public Move move(int number) {
    assert turns.canMove(number) : "process " + number + " cannot move";
    ProcessState process = processes.process(number);
    Event event = turns.next(number);
    long written = terminal.outputLength();
    int keys = terminal.keysTaken();
    changes.noteMover(number);
    turns.beginMove(number, event);
    if (process.next.op == Op.EVENT) {
      process.next = process.next.next;
    }
    RunStatus status;
    try {
      status = core.runToEvent();
    } catch (Fault fault) {
      changes.noteAll();
      failure = Optional.of(core.failureOf(fault));
      return Move.FAILED;
    }
    Move move = turns.endMove(number, event);
    if (status == RunStatus.ENDED || status == RunStatus.NEEDS_KEY) {
      return status == RunStatus.ENDED ? Move.ENDED : Move.NEEDS_KEY;
    }
    boolean usedTerminal = terminal.outputLength() > written || terminal.keysTaken() > keys;
    return move == Move.MOVED && usedTerminal ? Move.ACTED : move;
  }

  /** The stop that a move has brought the whole program to, if any. */
  public Optional<Stop> endAfter(Move move) {
    return switch (move) {
      case ENDED -> Optional.of(Stop.ENDED);
      case FAILED -> Optional.of(new Stop.Failed(failure()));
      default -> Optional.empty();
    };
  }

  /** The cause of the last {@link Move#FAILED}. */
  public Failure failure() {
    return failure.orElseThrow();
  }

  /**
   * What it means that no process can get any further; {@code SLICE_USED} if time has freed one.
   */
  public Stop standstill() {
    return turns.passTime() ? Stop.SLICE_USED : core.atStandstill();
  }
}
