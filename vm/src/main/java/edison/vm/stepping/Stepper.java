package edison.vm.stepping;

import edison.vm.Failure;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.Launch;
import edison.vm.core.RegisterCore;
import edison.vm.core.memory.Fault;
import edison.vm.core.process.Activation;
import edison.vm.core.process.Changes;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.RunStatus;
import edison.vm.core.process.SimulatedTime;
import edison.vm.core.process.Stepping;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.core.register.Op;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import edison.vm.symbols.SourceMap;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A core whose processes move only when they are told to. A process rests before an {@link Event},
 * and a move takes it to its next one. The numbers of processes change their meaning only at a
 * {@link Move#REGROUPED}.
 */
public final class Stepper {
  private final RegisterCore core;
  private final RecordedTerminal terminal;
  private final SourceMap source;
  private final Grain grain;
  private final ProcessTable processes;
  private final Changes changes = new Changes();
  private final Turns turns;
  private final SimulatedTime time;
  private final SavedState state;
  private Optional<Failure> failure = Optional.empty();

  private Stepper(RegisterCore core, RecordedTerminal terminal, SourceMap source, Grain grain) {
    Stepping stepping = core.model().stepping(changes);
    this.core = core;
    this.terminal = terminal;
    this.source = source;
    this.grain = grain;
    processes = core.model().table();
    turns = stepping.turns();
    time = stepping.time();
    state = new SavedState(processes, stepping.saver(), terminal, changes);
  }

  public static Stepper load(Launch launch, SourceMap source, Grain grain, Peripherals peripherals)
      throws InvalidCodeException {
    RecordedTerminal terminal = new RecordedTerminal(peripherals.terminal(), grain == Grain.WORD);
    peripherals.plug(terminal);
    Style style = grain == Grain.WORD ? Style.OBSERVED_BY_WORD : Style.OBSERVED;
    return new Stepper(
        RegisterCore.load(launch, style, source, peripherals), terminal, source, grain);
  }

  /**
   * Passes whatever loads the program. That has used a diskette, so it cannot be done twice; and
   * its moves belong to no schedule, so that seeds and schedules do not depend on it.
   */
  public void enterProgram() {
    Move move = Move.MOVED;
    while ((move == Move.MOVED || move == Move.ACTED)
        && !source.isOwn(processes.innermost(0).position())) {
      move = move(0);
    }
  }

  /** For looking at the store and the registers; it must not be run. */
  public RegisterCore machine() {
    return core;
  }

  public RecordedTerminal terminal() {
    return terminal;
  }

  public SourceMap source() {
    return source;
  }

  public Grain grain() {
    return grain;
  }

  public ProcessTable processes() {
    return processes;
  }

  public Turns turns() {
    return turns;
  }

  public SimulatedTime time() {
    return time;
  }

  public SavedState state() {
    return state;
  }

  /** What a process rests before. Output that it holds comes first. */
  public Event next(int process) {
    return holdsOutput(process) ? Event.OUTPUT : turns.next(process);
  }

  public boolean canMove(int process) {
    return turns.canMove(process) || (processes.isAlive(process) && holdsOutput(process));
  }

  /** In how many ways its next move can go. */
  public int alternatives(int process) {
    return holdsOutput(process) ? 1 : turns.alternatives(process);
  }

  private boolean holdsOutput(int process) {
    return grain == Grain.WORD && !processes.process(process).heldOutput.isEmpty();
  }

  public Move move(int number) {
    return move(number, next(number));
  }

  /** For a caller that knows the event before which the process rests. */
  Move move(int number, Event event) {
    assert canMove(number) && event == next(number) : "process " + number + " cannot move";
    ProcessState process = processes.process(number);
    changes.noteMover(number);
    if (event == Event.OUTPUT) {
      terminal.release(process.heldOutput.substring(0, 1));
      process.heldOutput = process.heldOutput.substring(1);
      return Move.ACTED;
    }
    long written = terminal.outputLength();
    int keys = terminal.keysTaken();
    try {
      Move move = runToEvent(process, event);
      if (grain == Grain.WORD) {
        process.heldOutput = terminal.takeHeld();
      }
      assert !holdsOutput(number) || processes.isAlive(number) : "output would be lost";
      boolean usedTerminal = terminal.outputLength() > written || terminal.keysTaken() > keys;
      return move == Move.MOVED && usedTerminal ? Move.ACTED : move;
    } catch (Fault fault) {
      changes.noteAll();
      terminal.release(terminal.takeHeld());
      failure = Optional.of(core.failureOf(fault));
      return Move.FAILED;
    }
  }

  private Move runToEvent(ProcessState process, Event event) {
    turns.beginMove(process.number, event);
    if (process.next.op == Op.EVENT) {
      process.next = process.next.next;
    }
    RunStatus status = core.runToEvent();
    Move move = turns.endMove(process.number, event);
    return status == RunStatus.ENDED
        ? Move.ENDED
        : status == RunStatus.NEEDS_KEY ? Move.NEEDS_KEY : move;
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

  /** Whether a process stands inside a statement in which it may wait for ever. */
  public boolean mayIdle(int process) {
    return source.hasIdleMarks()
        && source.isIdle(Activation.positions(processes.ownCalls(process)));
  }

  /**
   * What it means that no process can get any further; {@code SLICE_USED} if time has freed one.
   */
  public Stop standstill() {
    OptionalLong wait = time.untilDeadline();
    wait.ifPresent(time::advance);
    return wait.isPresent() ? Stop.SLICE_USED : Standstills.excuseIdle(core.atStandstill(), source);
  }
}
