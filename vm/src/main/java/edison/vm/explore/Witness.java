package edison.vm.explore;

import edison.vm.Stop;
import edison.vm.explore.Transitions.Escort;
import edison.vm.register.Event;
import edison.vm.schedule.Races;
import edison.vm.schedule.Schedule;
import edison.vm.steering.Steering;
import edison.vm.symbols.SourceMap;

/** Goes the way to a faulty state once more, and writes down every move. */
final class Witness {
  private final Steering steering;
  private final States states;
  private final SourceMap source;
  private final Footprints footprints = new Footprints();
  private final Transitions transitions;
  private final Schedule.Builder moves = new Schedule.Builder();

  Witness(Steering steering, States states, SourceMap source, long movesBeforeFirstState) {
    for (long move = 0; move < movesBeforeFirstState; move++) {
      moves.add(0);
    }
    this.steering = steering;
    this.states = states;
    this.source = source;
    this.transitions = new Transitions(steering, footprints);
  }

  Verdict ofFailure(int state, int process) {
    retrace(state);
    transitions.take(process, this::note);
    return found(new Stop.Failed(steering.failure()));
  }

  /** The search has put off what each process does before it waits; now they all do it. */
  Verdict ofStandstill(int state) {
    retrace(state);
    for (int process = 0; process < steering.processCount(); process++) {
      if (steering.canMove(process)) {
        transitions.take(process, this::note);
      }
    }
    return found(steering.standstill());
  }

  /** Brings one process to its first use that collides with another's, and then that other one. */
  Verdict ofRace(int state) {
    states.enter(state);
    int count = steering.processCount();
    for (int first = 0; first < count; first++) {
      for (int second = 0; second < count; second++) {
        if (first != second && collides(state, first, second)) {
          return ofRace(state, first, second);
        }
      }
    }
    throw new IllegalStateException("the same transitions have collided before");
  }

  private boolean collides(int state, int first, int second) {
    states.enter(state);
    if (!steering.canMove(first) || !steering.canMove(second)) {
      return false;
    }
    footprints.clear();
    transitions.take(second, Escort.NONE);
    footprints.commit();
    states.enter(state);
    return transitions.take(first, process -> !isAboutToCollide(process))
        == Transitions.Outcome.HELD;
  }

  private Verdict ofRace(int state, int first, int second) {
    Transitions unmarked = new Transitions(steering, new Footprints());
    retrace(state, unmarked);
    unmarked.take(first, process -> !isAboutToCollide(process) && note(process));
    unmarked.take(second, process -> !Races.collide(steering, first, second) && note(process));
    return found(Races.pendingIn(steering, source).orElseThrow());
  }

  /** The first to stop must be outside every {@code when}, or the second could not get in. */
  private boolean isAboutToCollide(int process) {
    return Races.usesWords(steering, process)
        && !steering.isExclusive(process)
        && footprints.collides(
            steering.position(process),
            steering.length(process),
            steering.next(process) == Event.WRITE,
            false);
  }

  private void retrace(int state) {
    retrace(state, transitions);
  }

  private void retrace(int state, Transitions taking) {
    states.enter(0);
    for (int process : states.pathTo(state)) {
      if (process == Steering.NONE) {
        steering.standstill();
      } else {
        taking.take(process, this::note);
      }
    }
  }

  private boolean note(int process) {
    moves.add(process);
    return true;
  }

  private Verdict found(Stop end) {
    return new Verdict.Found(states.count(), end, moves.build(steering.tape().takenKeys()));
  }
}
