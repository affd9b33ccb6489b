package edison.vm.core;

import static edison.vm.core.Operations.place;

import edison.vm.Failure.Reason;
import edison.vm.device.Peripherals;
import edison.vm.register.Instruction;
import edison.vm.register.Op;
import edison.vm.register.Style;

/** The instructions outside the dispatch loop. They work on the running process's own registers. */
final class Control {
  private final Parts parts;
  private final Store store;
  private final Scheduler scheduler;
  private final Operations operations;
  private final Blocks blocks;
  private final Calls calls;
  private final Addressing addressing;
  private final Turn afterSwitch;

  Control(Parts parts, Operations operations, Peripherals peripherals) {
    this.parts = parts;
    this.store = parts.store;
    this.scheduler = parts.scheduler;
    this.operations = operations;
    blocks = new Blocks(store);
    calls = new Calls(parts, operations, new Kernel(store, peripherals));
    addressing = new Addressing(parts);
    afterSwitch = parts.style == Style.OBSERVED ? Turn.PAUSED : Turn.GOES_ON;
  }

  Turn execute(Instruction i, int f) {
    ProcessState process = scheduler.current();
    process.frame = f;
    // These two are the quickest way from one process to another, so they come first.
    if (i.op == Op.WAIT) {
      process.next = i.target;
      return switched(scheduler.waitAt(i));
    }
    if (i.op == Op.CALL_FROM_PROCESS || i.op == Op.CALL_PARAMETER) {
      return calls.call(process, i);
    }
    return i.op == Op.WIDE ? parts.wide.execute(i) : executeRare(process, i, f);
  }

  private Turn executeRare(ProcessState process, Instruction i, int f) {
    int[] s = store.words;
    process.next = i;
    switch (i.op) {
      case EVENT -> {
        return Turn.PAUSED;
      }
      case START_PROCESSES -> {
        scheduler.start(i);
        return afterSwitch;
      }
      case END_PROCESS -> {
        return switched(scheduler.end(i));
      }
      case CALL_WATCHED -> {
        return calls.callWatched(process, i);
      }
      case RETURN_WATCHED, LEAVE_PROGRAM -> {
        return calls.leave(process, i);
      }
      case LOAD_PROGRAM -> {
        return calls.loadProgram(process, i);
      }
      case GROW_STACK, SHRINK_STACK, END_TASK -> {
        return parts.wide.execute(i);
      }
      case GO -> {
        // A loop without statements: an observed process rests here.
        return afterSwitch;
      }
      case HALT -> throw new Fault(i, Reason.HALT, "");
      case ENTER -> operations.enter(s, f, i);
      case ENTER_PROCESS -> operations.reserve(f, i);
      case ENTER_LIBRARY -> calls.enterLibrary(f, i);

      case FILL -> System.arraycopy(i.values, 0, s, f + i.a, i.values.length);
      case FILL_K -> blocks.fill(f + i.a, i.words, i.k);
      case LOAD_BLOCK -> System.arraycopy(s, place(s, f, i), s, f + i.a, i.words);
      case STORE_BLOCK -> store.copy(f + i.a, place(s, f, i), i.words);
      case COPY_BLOCK -> store.copy(store.positionOf(s[f + i.b]), place(s, f, i), i.words);
      case EQUAL_REGISTERS -> blocks.compare(f, i, f + i.b);
      case EQUAL_BLOCKS -> blocks.compare(f, i, store.positionOf(s[f + i.b]));
      case CONSTRUCT -> blocks.construct(f, i);
      case UNION, DIFFERENCE, INTERSECTION -> blocks.combineSets(f, i);

      case OBTAIN -> addressing.obtain(f, i);
      case OBTAIN_WATCHED -> addressing.obtainWatched(f, i);
      case PLACE -> addressing.place(f, i);

      case GUARD -> process.startGuard(f + i.a);
      case STORE_WATCHED -> storeWatched(process, f + i.a, place(s, f, i), i.words);
      case END_WHEN -> scheduler.moved();
      default -> throw new IllegalStateException(i.op + " belongs to the dispatch loop");
    }
    process.next = i.next;
    return Turn.GOES_ON;
  }

  private Turn switched(boolean someoneRuns) {
    return someoneRuns ? afterSwitch : Turn.ALL_WAIT;
  }

  /**
   * Even a store that changes nothing now would do so after another process has changed the word.
   */
  private void storeWatched(ProcessState process, int from, int to, int count) {
    if (!process.isScratch(to) && !store.areEqual(from, to, count)) {
      process.hadEffect = true;
    }
    store.copy(from, to, count);
    store.watch(to, count, process.number);
  }
}
