package edison.vm.core.process.cobegin;

import edison.vm.core.memory.ProcessSet;
import edison.vm.core.memory.Words;
import edison.vm.core.process.Access;
import edison.vm.core.process.Dependencies;
import edison.vm.core.process.Lineages;
import edison.vm.core.process.Move;
import edison.vm.core.process.Reduction;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.device.IoPage;

/** Edison's processes meet in words, at the keyboard, and at the door of {@code when}. */
final class CobeginReduction implements Reduction {
  private final Scheduler scheduler;
  private final Turns turns;
  private final Lineages lineages;

  /** The latest concurrent statement, and the lineages of its processes. */
  private Instruction statement;

  private final int[] children = new int[ProcessSet.CAPACITY];

  CobeginReduction(Scheduler scheduler, Turns turns, Lineages lineages) {
    this.scheduler = scheduler;
    this.turns = turns;
    this.lineages = lineages;
  }

  @Override
  public boolean movesUnnoticed(int process) {
    return scheduler.isConcurrent()
        && turns.next(process) == Event.STATEMENT
        && !turns.isExclusive(process);
  }

  @Override
  public void addReadied(Move move, Words into) {
    if (move == Move.REGROUPED && scheduler.aliveCount() == scheduler.processCount()) {
      for (int process = 0; process < scheduler.processCount(); process++) {
        // A process that ends at once is in no state, but has been there.
        lineage(process);
        into.add(process);
      }
    }
  }

  @Override
  public void describe(int process, boolean waitingMatters, Dependencies into) {
    if (turns.next(process) == Event.WHEN) {
      into.add(Dependencies.Resource.EXCLUSION, 0, Dependencies.Use.READ);
    }
  }

  @Override
  public void describe(int process, Access access, Dependencies into) {
    int address = 2 * access.first();
    if (address == IoPage.KEYBOARD_DATA || scheduler.process(process).next.op != Op.EVENT) {
      into.add(Dependencies.Resource.KEYS, 0, Dependencies.Use.CHANGE);
    } else if (address == IoPage.KEYBOARD_STATUS) {
      into.add(Dependencies.Resource.KEYS, 0, Dependencies.Use.READ);
    }
  }

  @Override
  public int lineage(int process) {
    if (!scheduler.isConcurrent()) {
      return Lineages.INITIAL;
    }
    if (statement != scheduler.main.next) {
      statement = scheduler.main.next;
      for (int child = 0; child < scheduler.processCount(); child++) {
        children[child] = lineages.child(Lineages.INITIAL, statement.origin, child, 0);
      }
    }
    return children[process];
  }
}
