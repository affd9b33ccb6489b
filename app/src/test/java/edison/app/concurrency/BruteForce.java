package edison.app.concurrency;

import edison.vm.core.process.Move;
import edison.vm.core.register.Event;
import edison.vm.stepping.Stepper;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Tries every single move in every state, with none of the search's short cuts. */
final class BruteForce {
  private final Stepper stepper;
  private final Set<Snapshot> seen = new HashSet<>();
  private final Deque<Snapshot> unvisited = new ArrayDeque<>();
  private final Set<String> faults = new HashSet<>();

  private BruteForce(Stepper stepper) {
    this.stepper = stepper;
  }

  /** Every kind of fault that some schedule reaches, by the word that a report has for it. */
  static Set<String> faultsOf(Stepper stepper) {
    BruteForce search = new BruteForce(stepper);
    search.note();
    while (!search.unvisited.isEmpty()) {
      search.visit(search.unvisited.pop());
    }
    return search.faults;
  }

  private void note() {
    Snapshot state = Snapshot.of(stepper);
    if (seen.add(state)) {
      unvisited.push(state);
    }
  }

  private void visit(Snapshot state) {
    state.restore(stepper);
    boolean isStuck = true;
    for (int process = 0; process < stepper.processes().count(); process++) {
      for (int other = 0; other < stepper.processes().count(); other++) {
        if (other != process && isAboutToOverwrite(process, other)) {
          faults.add("race");
        }
      }
      if (stepper.turns().canMove(process)) {
        isStuck = isStuck && triesInVain(process, state);
        Move move = stepper.move(process);
        if (move == Move.FAILED) {
          faults.add("failure");
        } else if (move != Move.ENDED) {
          note();
        }
        state.restore(stepper);
      }
    }
    if (isStuck) {
      faults.add("deadlock");
    }
  }

  private boolean isAboutToOverwrite(int writer, int user) {
    return stepper.processes().isAlive(writer)
        && stepper.processes().isAlive(user)
        && stepper.turns().next(writer) == Event.WRITE
        && (stepper.turns().next(user) == Event.READ || stepper.turns().next(user) == Event.WRITE)
        && Math.max(
                stepper.turns().access(writer).position(), stepper.turns().access(user).position())
            < Math.min(end(writer), end(user));
  }

  private int end(int process) {
    return stepper.turns().access(process).position() + stepper.turns().access(process).words();
  }

  /** Whether the process tries its guards, finds them false, and leaves everything as it was. */
  private boolean triesInVain(int process, Snapshot state) {
    if (stepper.turns().next(process) != Event.WHEN) {
      return false;
    }
    Move move = stepper.move(process);
    while (move == Move.MOVED && stepper.turns().isExclusive(process)) {
      move = stepper.move(process);
    }
    boolean isInVain = move.isWait() && Snapshot.of(stepper).equals(state);
    state.restore(stepper);
    return isInVain;
  }
}
