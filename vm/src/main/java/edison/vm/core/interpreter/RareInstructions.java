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
  private final Blocks blocks;
  private final Computations computations;
  private final boolean isObserved;

  RareInstructions(Memory memory, ProcessModel model, Computations computations) {
    this.store = memory.store;
    this.model = model;
    blocks = new Blocks(store);
    this.computations = computations;
    isObserved = memory.programs.style().isObserved();
  }

  RunStatus execute(ProcessState process) {
    Instruction i = process.next;
    int[] s = store.words;
    int f = process.frame;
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
      case FILL -> System.arraycopy(i.values, 0, s, f + i.a, i.values.length);
      case FILL_K -> blocks.fill(f + i.a, i.words, i.k);
      case LOAD_BLOCK -> System.arraycopy(s, i.place(s, f), s, f + i.a, i.words);
      case STORE_BLOCK -> store.copy(f + i.a, i.place(s, f), i.words);
      case COPY_BLOCK -> store.copy(store.positionOf(s[f + i.b]), i.place(s, f), i.words);
      case EQUAL_REGISTERS -> blocks.compare(f, i, f + i.b);
      case EQUAL_BLOCKS -> blocks.compare(f, i, store.positionOf(s[f + i.b]));
      case CONSTRUCT -> blocks.construct(f, i);
      case UNION, DIFFERENCE, INTERSECTION -> blocks.combineSets(f, i);
      case WIDE -> {
        if (!i.wide.isComputation()) {
          return model.execute(i);
        }
        computations.execute(i, f + i.a);
      }
      default -> {
        return model.execute(i);
      }
    }
    process.next = i.next;
    return RunStatus.GOES_ON;
  }
}
