package edison.vm.core;

import static edison.vm.core.Operations.place;

import edison.vm.Failure.Reason;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.register.Instruction;
import edison.vm.register.Style;

/** The calls and returns that the dispatch loop leaves out: of parameters, libraries and guards. */
final class Calls {
  private final Store store;
  private final Scheduler scheduler;
  private final Programs programs;
  private final Operations operations;
  private final Kernel kernel;
  private final boolean isObserved;

  Calls(Parts parts, Operations operations, Kernel kernel) {
    this.store = parts.store;
    this.scheduler = parts.scheduler;
    this.programs = parts.programs;
    this.operations = operations;
    this.kernel = kernel;
    this.isObserved = parts.style == Style.OBSERVED;
  }

  Turn call(ProcessState process, Instruction call) {
    return call(process, call, false);
  }

  Turn callWatched(ProcessState process, Instruction call) {
    return call(process, call, true);
  }

  private Turn call(ProcessState process, Instruction call, boolean watched) {
    int[] s = store.words;
    int f = process.frame;
    int place = place(s, f, call);
    Instruction entry = call.target;
    int staticLink = entry == null ? s[place] : operations.addressOf(place);
    if (entry == null || watched) {
      int address = entry == null ? s[place + 1] : entry.origin;
      if (watched && entry == null) {
        store.watch(place, 2, process.number);
      }
      if (Kernel.isKernelProcedure(address)) {
        return callKernel(address, process, call);
      }
      entry = (watched ? programs.watchedTable() : programs.table).procedureAt(address);
      if (entry == null) {
        throw Fault.noCode(call, "the procedure parameter");
      }
    }
    if (watched && !process.inGuard) {
      process.inGuard = true;
      process.guardFrame = f;
    }
    int callee = operations.link(s, f, call, staticLink);
    if (f == process.base && process != scheduler.main) {
      s[callee + Frame.CALLER_FRAME] = operations.addressOf(scheduler.main.frame);
    }
    process.frame = callee;
    // The dispatch loop enters a procedure that has no room, so that it fails in its own frame.
    boolean fits = entry.words <= process.limit + 1 - callee;
    process.next = fits ? operations.enter(s, callee, entry) : entry;
    return Turn.GOES_ON;
  }

  /** Input is a write that no event announces, so observed code rests before the call itself. */
  private Turn callKernel(int address, ProcessState process, Instruction call) {
    if (isObserved && Kernel.isInput(address) && !process.announcedInput) {
      process.next = call;
      return Turn.PAUSED;
    }
    process.announcedInput = false;
    return kernel.call(address, process, call);
  }

  /** Returns from watched code or from a program, whose code it releases. */
  Turn leave(ProcessState process, Instruction leave) {
    int[] s = store.words;
    int f = process.frame;
    if (s[f + Frame.RETURN_ADDRESS] == 0) {
      return Turn.ENDED;
    }
    Instruction call = Interpreter.callOf(s, f, leave, programs.table);
    if (process.inGuard && f - call.a == process.guardFrame) {
      process.inGuard = false;
    } else if (process.inGuard) {
      call = Interpreter.callOf(s, f, leave, programs.watchedTable());
    }
    int limit = store.positionOf(s[f + Frame.CALLER_LIMIT]);
    if (limit > process.limit && limit < s.length) {
      process.limit = limit;
      programs.releaseUpTo(limit);
    }
    process.frame = f - call.a;
    process.next = call.next;
    return Turn.GOES_ON;
  }

  void enterLibrary(int f, Instruction i) {
    if (scheduler.aliveCount() > 1) {
      throw new Fault(
          i,
          Reason.INVALID_PROGRAM_CALL,
          "a library procedure cannot be called while other processes run");
    }
    operations.reserve(f, i);
  }

  Turn loadProgram(ProcessState process, Instruction i) {
    if (i.words < ProgramValue.WORDS) {
      throw new Fault(
          i,
          Reason.INVALID_PROGRAM_CALL,
          "a program has " + ProgramValue.WORDS + " words, and this value has " + i.words);
    }
    ProgramValue value =
        new ProgramValue(store.words, process.frame + i.a + i.words - ProgramValue.WORDS);
    try {
      ObjectCode code = value.code();
      LoadedProgram program = programs.load(value.name(), code, process);
      process.next = (process.inGuard ? program.watchedCode() : program.code).entry();
    } catch (InvalidCodeException damage) {
      throw new Fault(i, Reason.INVALID_PROGRAM_CALL, damage.getMessage());
    }
    process.hadEffect = true;
    return Turn.GOES_ON;
  }
}
