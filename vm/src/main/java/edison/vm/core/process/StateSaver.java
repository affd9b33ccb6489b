package edison.vm.core.process;

import edison.vm.core.memory.Words;
import java.util.Set;

/**
 * What a process model adds to a saved state. Equal states must give equal words, and each method
 * that restores takes what its partner has added.
 */
public interface StateSaver {
  /** What belongs to no process. It says which processes are alive. */
  void saveCommon(Words into);

  void restoreCommon(Words from);

  /** The stack of a process, and what its model adds to the registers. */
  void saveProcess(ProcessState process, Words into);

  /** The registers that every process has are restored already. */
  void restoreProcess(ProcessState process, Words from);

  /** What any move so far has used that saved states do not account for. */
  Set<Gap> gaps();
}
