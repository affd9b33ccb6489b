package edison.vm.search;

import edison.vm.Stop;
import edison.vm.code.Header;
import edison.vm.core.process.Activity;
import edison.vm.search.Turn.Edge;
import edison.vm.stepping.Ending;
import edison.vm.stepping.Races;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Judges the ends and faults that a pass comes to, and makes verdicts of them. */
final class Findings {
  /** The language's own schedule is followed further and further, at a small share of the cost. */
  private static final int LEAST_MOVES_IN_OWN_ORDER = 3000;

  private static final int OWN_ORDER_GROWTH = 4;

  private static final Ending EVIDENT = new Ending.Evident();

  private final SearchSpace space;
  private final Stepper stepper;
  private final StateStore states;
  private final CounterExamples ways;

  /** By output: the first normal end that has it. */
  private final Map<Integer, End> ends = new HashMap<>();

  /** The first standstills that are normal ends and leave processes waiting, and busy ones. */
  private OptionalInt firstLeftWaiting = OptionalInt.empty();

  private OptionalInt firstLeftStuck = OptionalInt.empty();

  /** The first state from which the program cannot end. */
  private OptionalInt firstEndless = OptionalInt.empty();

  /** A transition that ends the program, or else a standstill in the state. */
  private record End(int state, Optional<Edge> edge) {}

  Findings(SearchSpace space, StateStore states, CounterExamples ways) {
    this.space = space;
    this.stepper = space.stepper;
    this.states = states;
    this.ways = ways;
  }

  Verdict failure(int state, Edge edge) {
    goTo(new End(state, Optional.of(edge)));
    return found(new Stop.Failed(stepper.failure()), EVIDENT);
  }

  Verdict race(int state) {
    ways.goToRace(states, state);
    return found(Races.pendingIn(stepper).orElseThrow(), EVIDENT);
  }

  Verdict wrongOutput(int state, Optional<Edge> edge) {
    goTo(new End(state, edge));
    String expected = space.checks.expected().orElseThrow();
    String written = space.outputs.text(states.output(state)) + edge.map(Edge::output).orElse("");
    return found(new Stop.WrongOutput(expected, written), new Ending.WrongOutput(expected));
  }

  /** Notes a normal end, unless its output is too short. */
  Optional<Verdict> end(int state, Optional<Edge> edge, int output) {
    if (!space.outputs.isWhole(output)) {
      return Optional.of(wrongOutput(state, edge));
    }
    if (!ends.containsKey(output)) {
      ends.put(output, new End(state, edge));
    }
    if (ends.size() > Outputs.MOST) {
      throw new Budget.Exhausted(Verdict.Obstacle.OUTPUTS);
    }
    return Optional.empty();
  }

  /** Judges the state that the expansion is in, where no process can get any further. */
  Optional<Verdict> standstill(int state) {
    Expansion expansion = space.expansion;
    expansion.enter();
    boolean isAnyBusy = false;
    boolean isInputOut = false;
    for (int process = 0; process < expansion.count(); process++) {
      isAnyBusy |= expansion.readiness(process) == Readiness.WAITS;
      isInputOut |= stepper.processes().activity(process) == Activity.OUT_OF_INPUT;
    }
    if (isAnyBusy && stepper.machine().header().standstill() == Header.Standstill.DEADLOCK) {
      goTo(new End(state, Optional.empty()));
      return Optional.of(found(stepper.standstill(), EVIDENT));
    }
    if (isAnyBusy && firstLeftWaiting.isEmpty()) {
      firstLeftWaiting = OptionalInt.of(state);
    }
    if (isAnyBusy && !isInputOut && space.checks.progress()) {
      firstLeftStuck = firstLeftStuck.isPresent() ? firstLeftStuck : OptionalInt.of(state);
      return Optional.empty();
    }
    return end(state, Optional.empty(), states.output(state));
  }

  /** A fault that a plain run meets may lie too deep to be reached breadth first. */
  Optional<Verdict> inOwnOrder() {
    int moves = Math.max(LEAST_MOVES_IN_OWN_ORDER, space.nextOwnOrder / OWN_ORDER_GROWTH);
    space.nextOwnOrder *= space.nextOwnOrder < LEAST_MOVES_IN_OWN_ORDER ? 64 : OWN_ORDER_GROWTH;
    ways.goTo(states, StateStore.ROOT);
    long transfers = space.transfers();
    Stop stop = ways.followOwnOrder(moves).orElse(Stop.SLICE_USED);
    space.requireSoundStates();
    boolean isFault = stop instanceof Stop.Failed || stop instanceof Stop.Deadlock;
    return isFault && space.transfers() == transfers
        ? Optional.of(found(stop, EVIDENT))
        : Optional.empty();
  }

  /** A clock that has been stopped leaves cycles that would not last, so those are not judged. */
  Optional<Verdict> lackOfProgress(Graph graph, Ticks ticks) {
    if (firstLeftStuck.isPresent()) {
      ways.goTo(states, firstLeftStuck.getAsInt());
      return Optional.of(found(new Ending.Stuck(leftWaiting(stepper))));
    }
    if (ticks.haveStopped()) {
      return Optional.empty();
    }
    Progress progress = new Progress(graph, space.labels, space.budget);
    firstEndless = progress.findEndless();
    return progress
        .findStuck()
        .map(this::stuck)
        .or(() -> progress.findStarvation().map(this::starvation));
  }

  /** The processes that wait at a standstill and are not idle. */
  static List<Integer> leftWaiting(Stepper stepper) {
    return IntStream.range(0, stepper.processes().count())
        .filter(process -> stepper.processes().activity(process) == Activity.BLOCKED)
        .filter(process -> !stepper.mayIdle(process))
        .boxed()
        .toList();
  }

  private Verdict stuck(Progress.Stuck stuck) {
    space.expansion.begin(states.parts(stuck.state()));
    BitSet waiting = new BitSet();
    for (int process = 0; process < space.expansion.count(); process++) {
      waiting.set(process, space.expansion.turn(process).readiness() == Readiness.WAITS);
    }
    ways.goTo(states, stuck.state());
    ways.bringToGuards(waiting::get);
    return found(new Ending.Stuck(processesOf(stuck.agents())));
  }

  private Verdict starvation(Progress.Cycle cycle) {
    ways.goTo(states, cycle.state());
    long start = ways.beginCycle();
    cycle.labels().forEach(ways::take);
    assert Arrays.equals(space.machine.read(), states.parts(cycle.state())) : "the cycle is none";
    return found(new Ending.Cycle(start, processesOf(cycle.agents()), cycle.isLivelock()));
  }

  private static List<Integer> processesOf(List<Integer> agents) {
    return agents.stream().map(Labels::processOf).toList();
  }

  Verdict safe(boolean skippedTime) {
    Optional<Verdict.LeftWaiting> left = Optional.empty();
    if (firstLeftWaiting.isPresent()) {
      ways.goTo(states, firstLeftWaiting.getAsInt());
      left =
          Optional.of(
              new Verdict.LeftWaiting(stepper.processes().waiters(), ways.schedule(EVIDENT)));
    }
    Optional<Schedule> endless = Optional.empty();
    if (firstEndless.isPresent()) {
      ways.goTo(states, firstEndless.getAsInt());
      endless = Optional.of(ways.schedule(EVIDENT));
    }
    Map<String, Verdict.Output> outputs = new TreeMap<>();
    if (space.checks.listsOutputs()) {
      for (Map.Entry<Integer, End> end : ends.entrySet()) {
        goTo(end.getValue());
        String text = space.outputs.text(end.getKey());
        outputs.put(text, new Verdict.Output(text, ways.schedule(EVIDENT)));
      }
    }
    return new Verdict.Safe(
        space.budget.states(),
        left,
        List.copyOf(outputs.values()),
        skippedTime,
        space.lineages.widest(),
        endless);
  }

  private void goTo(End end) {
    ways.goTo(states, end.state());
    if (end.edge().isPresent()) {
      ways.take(end.edge().get().label());
    } else {
      ways.bringToGuards(process -> true);
    }
  }

  private Verdict found(Ending ending) {
    return found(ending.stopOf(stepper).orElseThrow(), ending);
  }

  private Verdict found(Stop end, Ending ending) {
    return new Verdict.Found(space.budget.states(), end, ways.schedule(ending));
  }
}
