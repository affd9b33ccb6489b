package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.ProcessTable;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Numbers what is known of a transition apart from its states: how it is taken again, and who moves
 * and who advances in it. Those are agents: the clock, the program itself, and the other processes.
 */
final class Labels {
  /** In place of a process: time passes, and the choice is how many milliseconds. */
  static final int TICK = -2;

  static final int CLOCK = 0;
  static final int PROGRAM = 1;

  private static final int FIRST_PROCESS = 2;

  /** A label is a process, a choice, and twice each agent that moves, plus one if it advances. */
  private static final int FIRST_AGENT = 2;

  private final Interner labels = new Interner();
  private final Words words = new Words();

  /** For a process that is not the program itself. */
  static int agentOf(int process) {
    return FIRST_PROCESS + process;
  }

  /** {@link ProcessTable#NONE} for the program itself. */
  static int processOf(int agent) {
    return agent == PROGRAM ? ProcessTable.NONE : agent - FIRST_PROCESS;
  }

  int numberOf(int process, int choice, BitSet movers, BitSet advancers) {
    words.clear();
    words.add(process);
    words.add(choice);
    for (int agent = movers.nextSetBit(0); agent >= 0; agent = movers.nextSetBit(agent + 1)) {
      words.add(2 * agent + (advancers.get(agent) ? 1 : 0));
    }
    return labels.intern(words.array(), words.length());
  }

  int process(int label) {
    return labels.word(label, 0);
  }

  int choice(int label) {
    return labels.word(label, 1);
  }

  boolean moves(int label, int agent) {
    return holds(label, 2 * agent) || advances(label, agent);
  }

  boolean advances(int label, int agent) {
    return holds(label, 2 * agent + 1);
  }

  boolean advancesAny(int label) {
    for (int index = FIRST_AGENT; index < labels.length(label); index++) {
      if (labels.word(label, index) % 2 == 1) {
        return true;
      }
    }
    return false;
  }

  long bytes() {
    return labels.bytes();
  }

  private boolean holds(int label, int word) {
    int start = labels.start(label);
    return Arrays.binarySearch(
            labels.chunk(label), start + FIRST_AGENT, start + labels.length(label), word)
        >= 0;
  }
}
