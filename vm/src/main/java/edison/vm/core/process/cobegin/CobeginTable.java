package edison.vm.core.process.cobegin;

import edison.vm.CodePosition;
import edison.vm.Stop;
import edison.vm.code.Body;
import edison.vm.core.memory.Frame;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Programs;
import edison.vm.core.memory.Store;
import edison.vm.core.process.Activation;
import edison.vm.core.process.Activity;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.register.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The processes of the concurrent statement in the order of the text, or else the program. */
final class CobeginTable implements ProcessTable {
  private final Store store;
  private final Programs programs;
  private final Scheduler scheduler;

  CobeginTable(Memory memory, Scheduler scheduler) {
    this.store = memory.store;
    this.programs = memory.programs;
    this.scheduler = scheduler;
  }

  @Override
  public int count() {
    return scheduler.processCount();
  }

  @Override
  public int aliveCount() {
    return scheduler.aliveCount();
  }

  @Override
  public boolean isAlive(int process) {
    return scheduler.isAlive(process);
  }

  @Override
  public boolean isBlocked(int process) {
    return false;
  }

  @Override
  public Activity activity(int process) {
    return isAlive(process) ? Activity.READY : Activity.ENDED;
  }

  @Override
  public ProcessState process(int number) {
    return scheduler.process(number);
  }

  @Override
  public ProcessState initial() {
    return scheduler.main;
  }

  @Override
  public String name(int process) {
    return scheduler.isConcurrent() ? Integer.toString(scheduler.process(process).constant) : "";
  }

  @Override
  public Activation innermost(int number) {
    ProcessState process = process(number);
    Optional<LoadedProgram> program = programs.holding(process.next.origin);
    return program.isEmpty()
        ? new Activation(new CodePosition("", -1, 1), 2 * process.frame)
        : activation(program.get(), process.next, process.frame);
  }

  @Override
  public List<Activation> calls(ProcessState process, Instruction at) {
    List<Activation> calls = walk(at, process.frame);
    if (process != scheduler.main) {
      List<Activation> outer = walk(scheduler.main.next, scheduler.main.frame);
      calls.addAll(outer.subList(Math.min(1, outer.size()), outer.size()));
    }
    return calls;
  }

  @Override
  public List<Activation> ownCalls(int number) {
    return walk(process(number).next, process(number).frame);
  }

  @Override
  public List<Stop.Waiter> waiters() {
    List<Stop.Waiter> waiters = new ArrayList<>();
    for (CobeginProcess process : scheduler.alive()) {
      Instruction at = process.lastWait == null ? process.next : process.lastWait;
      waiters.add(new Stop.Waiter(name(process.number), Activation.positions(calls(process, at))));
    }
    return waiters;
  }

  private Activation activation(LoadedProgram program, Instruction at, int frame) {
    int variables = program.isInProcessStatement(at) ? scheduler.main.frame : frame;
    return new Activation(program.positionOf(at), 2 * variables);
  }

  /** Follows return addresses outwards, for as long as they make sense. */
  private List<Activation> walk(Instruction start, int innermost) {
    int[] s = store.words;
    List<Activation> calls = new ArrayList<>();
    Instruction at = start;
    int frame = innermost;
    while (at != null && calls.size() < s.length) {
      Optional<LoadedProgram> program = programs.holding(at.origin);
      if (program.isEmpty()) {
        break;
      }
      for (Instruction part = at; part != null; part = part.inlinedAt) {
        calls.add(activation(program.get(), part, frame + part.frameDistance()));
      }
      if (program.get().isInProcessStatement(at) || !store.holds(frame, Body.LINK_WORDS)) {
        break;
      }
      at = programs.table.callBefore(s[frame + Frame.RETURN_ADDRESS]);
      frame -= at == null ? 0 : at.a;
    }
    return calls;
  }
}
