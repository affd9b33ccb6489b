package edison.vm.core.process.cobegin;

import edison.vm.Failure.Reason;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Frame;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.ProgramValue;
import edison.vm.core.memory.Programs;
import edison.vm.core.memory.Store;
import edison.vm.core.process.RunStatus;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Style;

/** The calls and returns that the dispatch loop leaves out: of parameters, libraries and guards. */
final class Calls {
  private final Store store;
  private final Scheduler scheduler;
  private final Programs programs;

  private final BuiltinCalls builtins;
  private final boolean isObserved;

  Calls(Memory memory, Scheduler scheduler, BuiltinCalls builtins) {
    this.store = memory.store;
    this.programs = memory.programs;
    this.scheduler = scheduler;
    this.builtins = builtins;
    this.isObserved = programs.style().isObserved();
  }

  RunStatus call(CobeginProcess process, Instruction call) {
    return call(process, call, false);
  }

  RunStatus callWatched(CobeginProcess process, Instruction call) {
    return call(process, call, true);
  }

  private RunStatus call(CobeginProcess process, Instruction call, boolean watched) {
    int[] s = store.words;
    int f = process.frame;
    int place = call.place(s, f);
    Instruction entry = call.target;
    int staticLink = entry == null ? s[place] : store.addressOf(place);
    if (entry == null || watched) {
      int address = entry == null ? s[place + 1] : entry.origin;
      if (watched && entry == null) {
        store.watches.watch(place, 2, process.number);
      }
      if (BuiltinCalls.isBuiltin(address)) {
        return callBuiltin(address, process, call);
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
    boolean isOutermost = f == process.base && process != scheduler.main;
    int caller = store.addressOf(isOutermost ? scheduler.main.frame : f);
    process.frame = f + call.a;
    Frame.link(s, process.frame, call, staticLink, caller, store.addressOf(process.limit));
    process.next = entry;
    return RunStatus.GOES_ON;
  }

  /** Input is a write that no event announces, so observed code rests before the call itself. */
  private RunStatus callBuiltin(int address, CobeginProcess process, Instruction call) {
    if (isObserved && BuiltinCalls.isInput(address) && !process.announcedInput) {
      process.next = call;
      return RunStatus.PAUSED;
    }
    process.announcedInput = false;
    return builtins.call(address, process, call);
  }

  /** Returns from watched code or from a program, whose code it releases. */
  RunStatus leave(CobeginProcess process, Instruction leave) {
    int[] s = store.words;
    int f = process.frame;
    if (s[f + Frame.RETURN_ADDRESS] == 0) {
      return RunStatus.ENDED;
    }
    Instruction call = programs.table.callOf(s, f, leave);
    if (process.inGuard && f - call.a == process.guardFrame) {
      process.inGuard = false;
    } else if (process.inGuard) {
      call = programs.watchedTable().callOf(s, f, leave);
    }
    int limit = store.positionOf(s[f + Frame.CALLER_LIMIT]);
    if (limit > process.limit && limit < s.length) {
      process.limit = limit;
      programs.releaseUpTo(limit);
    }
    process.frame = f - call.a;
    process.next = call.next;
    return RunStatus.GOES_ON;
  }

  void enterLibrary(CobeginProcess process, Instruction i) {
    if (scheduler.aliveCount() > 1) {
      throw new Fault(
          i,
          Reason.INVALID_PROGRAM_CALL,
          "a library procedure cannot be called while other processes run");
    }
    process.requireRoom(i);
  }

  RunStatus loadProgram(CobeginProcess process, Instruction i) {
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
      LoadedProgram program = programs.load(value.name(), code, process.frame, process.limit);
      process.limit = program.limitBelow();
      process.next = (process.inGuard ? program.translation(Style.WATCHED) : program.code).entry();
    } catch (InvalidCodeException damage) {
      throw new Fault(i, Reason.INVALID_PROGRAM_CALL, damage.getMessage());
    }
    process.hadEffect = true;
    return RunStatus.GOES_ON;
  }
}
