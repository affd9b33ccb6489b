package edison.vm.core.interpreter;

import edison.vm.Failure;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Store;
import edison.vm.core.process.ProcessModel;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.RunStatus;
import edison.vm.core.register.Instruction;

/**
 * The instructions outside the dispatch loop. Those that concern others go to the process model.
 */
final class RareInstructions {
  private final Store store;
  private final ProcessModel model;

  private final boolean isObserved;

  RareInstructions(Memory memory, ProcessModel model) {
    this.store = memory.store;
    this.model = model;

    isObserved = memory.programs.style().isObserved();
  }

  RunStatus execute(ProcessState process) {
    Instruction i = process.next;

    if (isObserved) {
      store.bulkWords += i.words;
    }
    switch (i.op) {
      case EVENT -> {
        return RunStatus.PAUSED;
      }
      case GO -> {
        // A loop without statements: an observed process rests here.
        return isObserved ? RunStatus.PAUSED : RunStatus.GOES_ON;
      }
      case ADVANCE -> {
        process.advances++;
        process.next = i.next;
        return i.target == i ? RunStatus.PAUSED : RunStatus.GOES_ON;
      }
      case HALT -> throw new Fault(i, Failure.Reason.HALT, "");
      default -> {
        return model.execute(i);
      }
    }
  }
}
