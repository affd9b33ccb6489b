package edison.vm.search;

import edison.vm.Stop;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import edison.vm.search.Transitions.MoveListener;
import edison.vm.search.Transitions.Outcome;
import edison.vm.stepping.Chooser;
import edison.vm.stepping.Ending;
import edison.vm.stepping.Interleaving;
import edison.vm.stepping.Races;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Goes the way to a state once more, and writes down every move as a schedule. */
final class CounterExamples implements MoveListener {
  private final Stepper stepper;
  private final SearchSpace space;
  private final Transitions transitions;

  /** The moves to the first state of the graph, which cannot be made again. */
  private final Schedule.Builder opening = new Schedule.Builder();

  private Schedule.Builder moves = opening;

  CounterExamples(SearchSpace space) {
    this.stepper = space.stepper;
    this.space = space;
    this.transitions = space.transitions;
  }

  @Override
  public boolean allows(int process, int choice) {
    moves.add(process, choice);
    return true;
  }

  /** Begins a schedule with the way to a state, and leaves the machine in that. */
  void goTo(StateStore states, int state) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = state; at != StateStore.ROOT; at = states.parent(at)) {
      path.addFirst(at);
    }
    moves = opening.copy();
    space.machine.enter(states.parts(StateStore.ROOT));
    for (int at : path) {
      take(states.labelInto(at));
    }
    assert Arrays.equals(space.machine.read(), states.parts(state)) : "the way leads elsewhere";
  }

  /** Takes the transition with a label. */
  void take(int label) {
    int process = space.labels.process(label);
    int choice = space.labels.choice(label);
    if (process != Labels.TICK) {
      transitions.take(process, choice, this);
      return;
    }
    boolean hadTo = stepper.time().untilDeadline().orElse(-1) == choice;
    for (int other = 0; other < stepper.processes().count(); other++) {
      hadTo &= !stepper.canMove(other);
    }
    moves.tick(choice, hadTo);
    stepper.time().advance(choice);
  }

  /** The search has put off what a process does before it waits; now these processes do it. */
  void bringToGuards(IntPredicate waits) {
    for (int process = 0; process < stepper.processes().count(); process++) {
      if (waits.test(process) && stepper.canMove(process)) {
        transitions.takeUndisturbed(process, this);
      }
    }
  }

  /** Gives the number of the move with which a cycle is about to begin. */
  long beginCycle() {
    return moves.beginCycle();
  }

  /** Brings one process to its first use that collides with another's, and then that other one. */
  void goToRace(StateStore states, int state) {
    Expansion expansion = space.expansion;
    for (int second = expansion.count() - 1; second >= 0; second--) {
      for (int first = 0; expansion.isTaken(second) && first < expansion.count(); first++) {
        int rival = expansion.turn(second).footprint();
        if (first != second && expansion.isTaken(first) && runsInto(first, rival)) {
          goTo(states, state);
          collide(first, second, rival);
          return;
        }
      }
    }
    throw new IllegalStateException("the same transitions have collided before");
  }

  private boolean runsInto(int process, int rival) {
    space.machine.enter(space.expansion.parts());
    return stepper.canMove(process)
        && transitions.take(process, 0, (mover, choice) -> !isAboutToCollide(mover, rival))
            == Outcome.HELD;
  }

  private void collide(int first, int second, int rival) {
    transitions.take(
        first, 0, (mover, choice) -> !isAboutToCollide(mover, rival) && allows(mover, choice));
    transitions.take(
        second,
        0,
        (mover, choice) -> !Races.collide(stepper, first, second) && allows(mover, choice));
  }

  /** The first to stop must be outside every {@code when}, or the second could not get in. */
  private boolean isAboutToCollide(int process, int rival) {
    return Races.usesWords(stepper, process)
        && !stepper.turns().isExclusive(process)
        && space.footprints.opposes(stepper.turns().access(process), rival);
  }

  /** Goes on in the language's own order, for at most so many moves; gives the stop, if any. */
  Optional<Stop> followOwnOrder(int mostMoves) {
    Chooser chooser = new Chooser.InTurn();
    Interleaving run = new Interleaving(stepper, chooser);
    for (int count = 0; count < mostMoves; count++) {
      space.budget.spendOn(stepper);
      int process = chooser.choose(run);
      Optional<Stop> stop;
      if (process == ProcessTable.NONE) {
        stop = Optional.of(stepper.standstill()).filter(some -> !(some instanceof Stop.SliceUsed));
      } else {
        allows(process, 0);
        stepper.turns().prefer(0);
        Move move = run.move(process);
        stop = move == Move.NEEDS_KEY ? Optional.of(Stop.WAITING_FOR_KEY) : stepper.endAfter(move);
      }
      if (stop.isPresent()) {
        return stop;
      }
    }
    return Optional.empty();
  }

  /** The moves written down so far. */
  Schedule schedule(Ending ending) {
    return moves.build(stepper.grain(), stepper.terminal().seenKeys(), ending);
  }
}
