package edison.app.concurrency;

import edison.vm.register.Event;
import edison.vm.steering.Move;
import edison.vm.steering.Steering;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Tries every single move in every state, with none of the search's short cuts. */
final class BruteForce {
  private final Steering steering;
  private final Set<Snapshot> seen = new HashSet<>();
  private final Deque<Snapshot> unvisited = new ArrayDeque<>();
  private final Set<String> faults = new HashSet<>();

  private BruteForce(Steering steering) {
    this.steering = steering;
  }

  /** Every kind of fault that some schedule reaches, by the word that a report has for it. */
  static Set<String> faultsOf(Steering steering) {
    BruteForce search = new BruteForce(steering);
    search.note();
    while (!search.unvisited.isEmpty()) {
      search.visit(search.unvisited.pop());
    }
    return search.faults;
  }

  private void note() {
    Snapshot state = Snapshot.of(steering);
    if (seen.add(state)) {
      unvisited.push(state);
    }
  }

  private void visit(Snapshot state) {
    state.restore(steering);
    boolean isStuck = true;
    for (int process = 0; process < steering.processCount(); process++) {
      for (int other = 0; other < steering.processCount(); other++) {
        if (other != process && isAboutToOverwrite(process, other)) {
          faults.add("race");
        }
      }
      if (steering.canMove(process)) {
        isStuck = isStuck && triesInVain(process, state);
        Move move = steering.move(process);
        if (move == Move.FAILED) {
          faults.add("failure");
        } else if (move != Move.ENDED) {
          note();
        }
        state.restore(steering);
      }
    }
    if (isStuck) {
      faults.add("deadlock");
    }
  }

  private boolean isAboutToOverwrite(int writer, int user) {
    return steering.isAlive(writer)
        && steering.isAlive(user)
        && steering.next(writer) == Event.WRITE
        && (steering.next(user) == Event.READ || steering.next(user) == Event.WRITE)
        && Math.max(steering.position(writer), steering.position(user))
            < Math.min(end(writer), end(user));
  }

  private int end(int process) {
    return steering.position(process) + steering.length(process);
  }

  /** Whether the process tries its guards, finds them false, and leaves everything as it was. */
  private boolean triesInVain(int process, Snapshot state) {
    if (steering.next(process) != Event.WHEN) {
      return false;
    }
    Move move = steering.move(process);
    while (move == Move.MOVED && steering.isExclusive(process)) {
      move = steering.move(process);
    }
    boolean isInVain = move.isWait() && Snapshot.of(steering).equals(state);
    state.restore(steering);
    return isInVain;
  }
}
