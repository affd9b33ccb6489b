package edison.vm.search;

import edison.vm.Stop;
import edison.vm.core.process.ProcessTable;
import edison.vm.search.Transitions.MoveListener;
import edison.vm.search.Transitions.Outcome;
import edison.vm.stepping.Races;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.SourceMap;
import java.util.ArrayDeque;
import java.util.Deque;

/** Goes the way to a faulty state once more, and as a listener writes down every move. */
final class CounterExamples implements MoveListener {
  private final Stepper stepper;
  private final States states;
  private final Transitions transitions;
  private final SourceMap source;
  private final Schedule.Builder moves = new Schedule.Builder();

  /** The state to which the moves written down so far lead. */
  private int reached;

  CounterExamples(Stepper stepper, States states, Transitions transitions, SourceMap source) {
    this.stepper = stepper;
    this.states = states;
    this.transitions = transitions;
    this.source = source;
  }

  @Override
  public boolean allows(int turn) {
    moves.add(turn);
    return true;
  }

  void hasReached(int state) {
    reached = state;
  }

  Verdict ofFailure(int state, int turn) {
    retrace(state);
    transitions.take(turn, this);
    return found(new Stop.Failed(stepper.failure()));
  }

  /** The search has put off what each process does before it waits; now they all do it. */
  Verdict ofStandstill(int state) {
    retrace(state);
    for (int process = 0; process < stepper.processes().count(); process++) {
      if (stepper.turns().canMove(process)) {
        transitions.take(process, this);
      }
    }
    return found(stepper.standstill());
  }

  /** Brings one process to its first use that collides with another's, and then that other one. */
  Verdict ofRace(int state) {
    states.enter(state);
    int count = stepper.processes().count();
    for (int second = count - 1; second >= 0; second--) {
      states.enter(state);
      int ways = stepper.turns().canMove(second) ? stepper.turns().alternatives(second) : 0;
      for (int way = 0; way < ways; way++) {
        Footprints rival = new Footprints();
        states.enter(state);
        transitions.take(Schedule.turn(second, way), MoveListener.tracing(stepper, rival));
        for (int first = 0; first < count; first++) {
          if (first != second && runsInto(state, first, rival)) {
            return ofRace(state, first, Schedule.turn(second, way), rival);
          }
        }
      }
    }
    throw new IllegalStateException("the same transitions have collided before");
  }

  private boolean runsInto(int state, int process, Footprints rival) {
    states.enter(state);
    return stepper.turns().canMove(process)
        && transitions.take(process, turn -> !isAboutToCollide(turn, rival)) == Outcome.HELD;
  }

  private Verdict ofRace(int state, int first, int secondTurn, Footprints rival) {
    int second = Schedule.processOf(secondTurn);
    retrace(state);
    transitions.take(first, turn -> !isAboutToCollide(turn, rival) && allows(turn));
    transitions.take(secondTurn, turn -> !Races.collide(stepper, first, second) && allows(turn));
    return found(Races.pendingIn(stepper, source).orElseThrow());
  }

  /** The first to stop must be outside every {@code when}, or the second could not get in. */
  private boolean isAboutToCollide(int turn, Footprints rival) {
    int process = Schedule.processOf(turn);
    return Races.usesWords(stepper, process)
        && !stepper.turns().isExclusive(process)
        && rival.oppose(stepper.turns().access(process));
  }

  /** Leaves the machine in the state. */
  private void retrace(int state) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = state; at != reached; at = states.parent(at)) {
      path.addFirst(at);
    }
    for (int at : path) {
      // Nobody moves when time passes, and a replay lets it pass by itself.
      if (states.turnInto(at) != ProcessTable.NONE) {
        states.enter(states.parent(at));
        transitions.take(states.turnInto(at), this);
      }
    }
    states.enter(state);
  }

  /** The moves written down so far are the counter-example. */
  Verdict found(Stop end) {
    return new Verdict.Found(states.count(), end, moves.build(stepper.terminal().seenKeys()));
  }
}
