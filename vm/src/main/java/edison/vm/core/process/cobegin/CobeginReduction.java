package edison.vm.core.process.cobegin;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Dependencies;
import edison.vm.core.process.Lineages;
import edison.vm.core.process.Move;
import edison.vm.core.process.Reduction;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.core.register.Op;
import edison.vm.device.IoPage;

/** Edison's processes meet in words, at the keyboard, and at the door of {@code when}. */
final class CobeginReduction implements Reduction {
  private final Scheduler scheduler;
  private final Turns turns;
  private final Lineages lineages;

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
    Event event = turns.next(process);
    if (event == Event.WHEN) {
      into.add(Dependencies.Resource.EXCLUSION, 0, Dependencies.Use.READ);
    } else if (event.isAccess()) {
      int address = 2 * turns.access(process).position();
      if (address == IoPage.KEYBOARD_DATA || scheduler.process(process).next.op != Op.EVENT) {
        into.add(Dependencies.Resource.KEYS, 0, Dependencies.Use.CHANGE);
      } else if (address == IoPage.KEYBOARD_STATUS) {
        into.add(Dependencies.Resource.KEYS, 0, Dependencies.Use.READ);
      }
    }
  }

  @Override
  public int lineage(int process) {
    return scheduler.isConcurrent()
        ? lineages.child(Lineages.INITIAL, scheduler.main.next.origin, process, 0)
        : Lineages.INITIAL;
  }
}
