package edison.vm.search;

import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.Reduction;
import edison.vm.search.Transitions.MoveListener;
import edison.vm.search.Transitions.Outcome;
import edison.vm.search.Turn.Edge;
import edison.vm.stepping.Stepper;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The turns of the processes in one state. Each is taken or recalled when it is first asked for.
 */
final class Expansion {

  private final SearchSpace space;
  private final Stepper stepper;
  private final ProcessTable processes;
  private final Reduction reduction;
  private final MachineStates machine;
  private final Transitions transitions;
  private final Footprints footprints;
  private final Labels labels;
  private final boolean followsOutput;
  private final Memo memo = new Memo();
  private final Turn absent;

  private int[] parts = Edge.NO_PARTS;
  private boolean isEntered;
  private boolean hasUsedMachine;

  /** For each process its turn, or null if that has not been taken. */
  private Turn[] turns = {};

  private int[] lineages = {};
  private Readiness[] readiness = {};

  Expansion(SearchSpace space) {
    this.space = space;
    this.stepper = space.stepper;
    this.processes = stepper.processes();
    this.reduction = space.reduction;
    this.machine = space.machine;
    this.transitions = space.transitions;
    this.footprints = space.footprints;
    this.labels = space.labels;
    this.followsOutput = space.checks.followsOutput();
    absent = new Turn(Readiness.ABSENT, ProcessTable.NONE, footprints.finish(), List.of());
  }

  /** Turns to the state with these parts. */
  void begin(int[] stateParts) {
    parts = stateParts;
    hasUsedMachine = false;
    isEntered = false;
    if (turns.length < count()) {
      turns = new Turn[2 * count()];
      lineages = new int[turns.length];
      readiness = new Readiness[turns.length];
    }
    memo.prefetch(parts);
    for (int process = 0; process < count(); process++) {
      Turn known = memo.find(process, parts[0], parts[1 + process]);
      turns[process] = known;
      if (known != null) {
        lineages[process] = known.lineage();
        readiness[process] = known.readiness();
      } else {
        enter();
        readiness[process] = readinessAtRest(process);
        boolean isAbsent = readiness[process] == Readiness.ABSENT;
        lineages[process] = isAbsent ? ProcessTable.NONE : reduction.lineage(process);
        if (isAbsent) {
          keep(process, absent, true);
        }
      }
    }
  }

  int count() {
    return parts.length - 1;
  }

  int[] parts() {
    return parts;
  }

  /** {@link ProcessTable#NONE} if the process is absent. */
  int lineage(int process) {
    return lineages[process];
  }

  /** A process counts as running until its turn has been taken. */
  Readiness readiness(int process) {
    return readiness[process];
  }

  boolean isTaken(int process) {
    return turns[process] != null;
  }

  /** False only if the process is known to have no transition. */
  boolean mayMove(int process) {
    return isTaken(process)
        ? !turns[process].edges().isEmpty()
        : readiness[process] == Readiness.RUNS;
  }

  Turn turn(int process) {
    if (turns[process] == null) {
      enter();
      if (readiness[process] == Readiness.RUNS) {
        take(process);
      } else {
        reduction.describe(process, false, footprints);
        keep(
            process,
            new Turn(readiness[process], lineages[process], footprints.finish(), List.of()),
            true);
      }
    }
    return turns[process];
  }

  /** The transition in which so much time passes. */
  Edge tick(long milliseconds) {
    enter();
    isEntered = false;
    stepper.time().advance(milliseconds);
    BitSet clock = new BitSet();
    clock.set(Labels.CLOCK);
    int label = labels.numberOf(Labels.TICK, (int) milliseconds, clock, new BitSet());
    return new Edge(Outcome.PROGRESSED, label, "", machine.read().clone(), 0, 0);
  }

  /** Puts the machine into the state. */
  void enter() {
    if (!isEntered) {
      machine.enter(parts);
      hasUsedMachine = true;
      isEntered = true;
    }
  }

  /** False if everything about the state has been recalled. */
  boolean hasUsedMachine() {
    return hasUsedMachine;
  }

  /** For when transitions have become shorter. */
  void forgetTurns() {
    memo.clear();
  }

  long bytes() {
    return memo.bytes();
  }

  private Readiness readinessAtRest(int process) {
    return switch (processes.activity(process)) {
      case READY -> Readiness.RUNS;
      case BLOCKED -> stepper.mayIdle(process) ? Readiness.IDLES : Readiness.WAITS;
      case SLEEPING -> Readiness.WAITS;
      case JOINING -> Readiness.JOINS;
      case OUT_OF_INPUT -> Readiness.IDLES;
      case ENDED -> Readiness.ABSENT;
    };
  }

  private void take(int process) {
    int ways = stepper.alternatives(process);
    List<Edge> edges = new ArrayList<>(ways);
    Readiness found = Readiness.RUNS;
    boolean isConfined = true;
    int footprint = 0;
    for (int choice = 0; choice < ways; choice++) {
      Outcome outcome = attempt(process, choice, false);
      footprint = transitions.footprint();
      isConfined &= stepper.state().wasConfinedTo(process);
      if (outcome == Outcome.DISABLED || outcome == Outcome.EXCLUDED) {
        found = outcome == Outcome.EXCLUDED ? Readiness.EXCLUDED : atFalseGuards(process);
      } else {
        edges.add(edgeAfter(process, choice, outcome));
      }
      // Its guards may be true only if another process cuts in, or else it waits.
      if (outcome == Outcome.PAUSED_INSIDE) {
        found = attempt(process, 0, true) == Outcome.DISABLED ? atFalseGuards(process) : found;
        isConfined &= stepper.state().wasConfinedTo(process);
      }
    }
    keep(process, new Turn(found, lineages[process], footprint, List.copyOf(edges)), isConfined);
  }

  private Outcome attempt(int process, int choice, boolean isUndisturbed) {
    enter();
    isEntered = false;
    stepper.terminal().cutOutput(0);
    long transfers = space.transfers();
    Outcome outcome =
        isUndisturbed
            ? transitions.takeUndisturbed(process, MoveListener.NONE)
            : transitions.take(process, choice, MoveListener.NONE);
    return space.transfers() == transfers ? outcome : Outcome.HELD;
  }

  private Readiness atFalseGuards(int process) {
    return stepper.mayIdle(process) ? Readiness.WOULD_IDLE : Readiness.WAITS;
  }

  private Edge edgeAfter(int process, int choice, Outcome outcome) {
    int label = labels.numberOf(process, choice, transitions.movers, transitions.advancers);
    String output = followsOutput ? stepper.terminal().writtenText() : "";
    if (!outcome.leadsToState()) {
      return new Edge(outcome, label, output, Edge.NO_PARTS, 0, 0);
    }
    boolean isConfined = stepper.state().wasConfinedTo(process);
    int[] after = machine.read();
    return isConfined
        ? Edge.confined(label, output, after[0], after[1 + process])
        : new Edge(outcome, label, output, after.clone(), 0, 0);
  }

  private void keep(int process, Turn turn, boolean isConfined) {
    turns[process] = turn;
    readiness[process] = turn.readiness();
    space.conflicts.note(turn.lineage(), turn.footprint());
    if (isConfined) {
      memo.keep(process, parts[0], parts[1 + process], turn);
    }
  }
}
