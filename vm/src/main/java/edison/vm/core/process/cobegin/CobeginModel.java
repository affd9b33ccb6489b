package edison.vm.core.process.cobegin;

import edison.vm.Failure;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Store;
import edison.vm.core.process.Changes;
import edison.vm.core.process.Lineages;
import edison.vm.core.process.ProcessModel;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.ProgramEntry;
import edison.vm.core.process.Reduction;
import edison.vm.core.process.RunStatus;
import edison.vm.core.process.SimulatedTime;
import edison.vm.core.process.Stepping;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Style;
import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;
import edison.vm.device.Terminal;

/** The process model of 1982, and the instructions that only its programs have. */
public final class CobeginModel implements ProcessModel {
  private final Memory memory;
  private final Store store;
  private final Terminal terminal;
  private final ProgramEntry entry;
  private final Probes probes;
  private final Scheduler scheduler;
  private final CobeginTable table;
  private final BuiltinCalls builtins;
  private final Calls calls;
  private final Addressing addressing;
  private final RunStatus afterSwitch;

  public CobeginModel(Memory memory, ProgramEntry entry, Peripherals peripherals) {
    Style style = memory.programs.style();
    this.memory = memory;
    this.store = memory.store;
    this.terminal = peripherals.terminal();
    this.entry = entry;
    probes = new Probes(memory.addresses);
    scheduler = new Scheduler(store.watches, probes, style);
    scheduler.main.begin(entry.first(), entry.frame(), entry.limit());
    table = new CobeginTable(memory, scheduler);
    builtins = new BuiltinCalls(store, peripherals);
    calls = new Calls(memory, scheduler, builtins);
    addressing = new Addressing(memory, scheduler, probes);
    afterSwitch = style.isObserved() ? RunStatus.PAUSED : RunStatus.GOES_ON;
  }

  @Override
  public ProcessState running() {
    return scheduler.current();
  }

  @Override
  public void noteRunning(ProcessState process) {
    scheduler.select(scheduler.process(process.number));
  }

  @Override
  public int commonFrame() {
    return scheduler.main.frame;
  }

  @Override
  public RunStatus handOver(Instruction wait) {
    scheduler.current().next = wait.target;
    return switched(scheduler.waitAt(wait));
  }

  @Override
  public RunStatus execute(Instruction i) {
    CobeginProcess process = scheduler.current();
    return switch (i.op) {
      case CALL_FROM_PROCESS, CALL_PARAMETER -> calls.call(process, i);
      case START_PROCESSES -> {
        scheduler.start(i);
        yield afterSwitch;
      }
      case END_PROCESS -> switched(scheduler.end(i));
      case CALL_WATCHED -> calls.callWatched(process, i);
      case RETURN_WATCHED, LEAVE_PROGRAM -> calls.leave(process, i);
      case STOP_INLINING -> {
        process.next = memory.programs.stopInlining(i.origin);
        yield RunStatus.GOES_ON;
      }
      case LOAD_PROGRAM -> calls.loadProgram(process, i);
      default -> {
        executeInLine(process, i, process.frame);
        process.next = i.next;
        yield RunStatus.GOES_ON;
      }
    };
  }

  private void executeInLine(CobeginProcess process, Instruction i, int f) {
    switch (i.op) {
      case ENTER_PROCESS -> process.requireRoom(i);
      case ENTER_LIBRARY -> calls.enterLibrary(process, i);
      case OBTAIN -> addressing.obtain(f, i);
      case OBTAIN_WATCHED -> addressing.obtainWatched(f, i);
      case PLACE -> addressing.place(f, i);
      case GUARD -> process.startGuard(f + i.a);
      case STORE_WATCHED -> storeWatched(process, f + i.a, i.place(store.words, f), i.words);
      case END_WHEN -> scheduler.moved();
      default -> throw new IllegalStateException(i.op + " is no instruction of 1982");
    }
  }

  private RunStatus switched(boolean someoneRuns) {
    return someoneRuns ? afterSwitch : RunStatus.ALL_WAIT;
  }

  /**
   * Even a store that changes nothing now would do so after another process has changed the word.
   */
  private void storeWatched(CobeginProcess process, int from, int to, int count) {
    if (!process.isScratch(to) && !store.areEqual(from, to, count)) {
      process.hadEffect = true;
    }
    store.copy(from, to, count);
    store.watches.watch(to, count, process.number);
  }

  /** A process keeps its turn until it must wait. */
  @Override
  public RunStatus endTimeSlice() {
    return RunStatus.GOES_ON;
  }

  @Override
  public boolean resume() {
    return scheduler.resume();
  }

  @Override
  public boolean awaitsHost() {
    return probes.awaits(IoPage.SWITCH_REGISTER)
        || (probes.awaits(IoPage.KEYBOARD_STATUS) && !terminal.isExhausted());
  }

  @Override
  public void noteDeposit() {
    scheduler.wakeAll();
  }

  @Override
  public long seconds() {
    return 0;
  }

  @Override
  public Failure.Reason reasonOf(Fault fault) {
    return fault.reason;
  }

  @Override
  public ProcessTable table() {
    return table;
  }

  @Override
  public Stepping stepping(Changes changes) {
    CobeginSaver saver = new CobeginSaver(memory, scheduler, entry.argumentWords(), changes);
    CobeginTurns turns = new CobeginTurns(store, scheduler, builtins, saver, changes);
    return new Stepping(turns, saver, SimulatedTime.NONE);
  }

  @Override
  public Reduction reduction(Turns turns, Lineages lineages, boolean waitingMatters) {
    return new CobeginReduction(scheduler, turns, lineages);
  }
}
