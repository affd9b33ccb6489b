package edison.vm.stepping;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Changes;
import edison.vm.core.process.Gap;
import edison.vm.core.process.Numbering;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.StateSaver;
import edison.vm.core.register.Instruction;
import java.util.Set;

/**
 * The state of a stepped run as words, in parts, so that a move changes few of them. Part 0 holds
 * what the processes share and the program's own process, and each other process has one more.
 * Equal states give equal words.
 */
public final class SavedState {
  private final ProcessTable processes;
  private final StateSaver saver;
  private final RecordedTerminal terminal;
  private final Changes changes;
  private final Numbering<Instruction> instructions = new Numbering<>();

  SavedState(ProcessTable processes, StateSaver saver, RecordedTerminal terminal, Changes changes) {
    this.processes = processes;
    this.saver = saver;
    this.terminal = terminal;
    this.changes = changes;
  }

  public int partCount() {
    return 1 + processes.count();
  }

  public void save(int part, Words into) {
    if (part == 0) {
      into.add(terminal.keysTaken());
      saver.saveCommon(into);
      save(processes.initial(), into);
    } else if (hasOwnPart(part - 1)) {
      save(processes.process(part - 1), into);
    }
  }

  /** Part 0 comes first, since it says which processes there are. */
  public void restore(int part, Words from) {
    if (part == 0) {
      terminal.rewindKeys(from.take());
      saver.restoreCommon(from);
      restore(processes.initial(), from);
    } else if (hasOwnPart(part - 1)) {
      restore(processes.process(part - 1), from);
    }
    assert from.isAllTaken() : "part " + part + " was not restored as it was saved";
  }

  private boolean hasOwnPart(int process) {
    return processes.isAlive(process) && processes.process(process) != processes.initial();
  }

  private void save(ProcessState process, Words into) {
    into.add(instructions.numberOf(process.next));
    into.add(process.frame);
    into.add(process.base);
    into.add(process.limit);
    into.add(process.heldOutput.length());
    for (int index = 0; index < process.heldOutput.length(); index++) {
      into.add(process.heldOutput.charAt(index));
    }
    saver.saveProcess(process, into);
  }

  private void restore(ProcessState process, Words from) {
    process.next = instructions.numbered(from.take());
    process.frame = from.take();
    process.base = from.take();
    process.limit = from.take();
    int[] held = new int[from.take()];
    from.takeAll(held, 0, held.length);
    process.heldOutput = held.length == 0 ? "" : new String(held, 0, held.length);
    saver.restoreProcess(process, from);
  }

  /** False only if no move has changed the part since the last {@link #forgetChanges}. */
  public boolean mayHaveChanged(int part) {
    return part == 0 || changes.reach(part - 1);
  }

  /**
   * True only if the moves since the last {@link #forgetChanges} have read and changed nothing but
   * part 0 and the part of this process.
   */
  public boolean wasConfinedTo(int process) {
    return changes.areConfinedTo(process);
  }

  public void forgetChanges() {
    changes.forget();
  }

  /** What any move so far has used that the parts do not account for. */
  public Set<Gap> gaps() {
    return saver.gaps();
  }
}
