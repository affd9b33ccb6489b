package edison.vm.search;

import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.search.Transitions.Outcome;
import edison.vm.search.Verdict.Obstacle;
import edison.vm.stepping.Ending;
import edison.vm.stepping.Stepper;
import java.util.List;
import java.util.Optional;

/** Tries every schedule of a program: its opening once, and the rest in passes over a graph. */
public final class Explorer {
  private static final int NEAR_STATES = 300;

  private final Stepper stepper;

  private final Checks checks;
  private final Budget budget;
  private final SearchSpace space;
  private final CounterExamples ways;
  private final Ticks ticks;

  /** The states of the opening, which the graph does not hold. */
  private final Interner opening = new Interner();

  private int output = Outputs.EMPTY;

  /**
   * The machine must have the grain of the checks and must not have moved yet, and its terminal
   * must have every key that it will give.
   */
  public Explorer(Stepper stepper, Peripherals peripherals, Checks checks, Budget budget) {
    assert stepper.grain() == checks.grain();
    this.stepper = stepper;

    this.checks = checks;
    this.budget = budget;
    space = new SearchSpace(stepper, peripherals, checks, budget);
    ways = new CounterExamples(space);
    ticks = new Ticks(stepper.time(), checks);
  }

  public Verdict explore() {
    try {
      stepper.enterProgram();
      Optional<Verdict> verdict = open();
      if (verdict.isPresent()) {
        return verdict.get();
      }

      int[] root = space.machine.read().clone();
      while (verdict.isEmpty()) {
        verdict = new Pass(space, ways, opening.count(), checks.reduces()).search(root, output);
      }
      return verdict.get() instanceof Verdict.Found found && checks.reduces()
          ? nearestKind(found, root)
          : verdict.get();
    } catch (Budget.Exhausted exhausted) {
      return new Verdict.Incomplete(budget.states(), exhausted.obstacle);
    } catch (OutOfMemoryError full) {
      return new Verdict.Incomplete(budget.states(), Obstacle.MEMORY);
    }
  }

  /**
   * Reduction may run past a race into its consequences. So where a program has several kinds of
   * fault, a short search without it decides which comes first.
   */
  private Verdict nearestKind(Verdict.Found found, int[] root) {
    try {
      return new Pass(space, ways, opening.count(), false)
          .searchNear(root, output, NEAR_STATES)
          .filter(
              near ->
                  near instanceof Verdict.Found other
                      && other.end().getClass() != found.end().getClass())
          .orElse(found);
    } catch (Budget.Exhausted exhausted) {
      return found;
    }
  }

  /**
   * Takes the only transition there is, for good: until the program branches it may use diskettes,
   * so its moves are written down now and never made again. Empty if the program goes on.
   */
  private Optional<Verdict> open() {
    if (ticks.areFree()) {
      // The clock is a second process from the start, but a schedule ticks only after a move.
      ways.allows(0, 0);
      stepper.move(0);
      return Optional.empty();
    }
    Outcome outcome = Outcome.PROGRESSED;
    while (outcome.leadsToState() && isAlone() && isNew()) {
      stepper.terminal().cutOutput(0);
      outcome = space.transitions.take(0, 0, ways);
      String written = checks.followsOutput() ? stepper.terminal().writtenText() : "";
      int longer = space.outputs.append(output, written);
      if (outcome == Outcome.FAILED) {
        return found(new Stop.Failed(stepper.failure()), new Ending.Evident());
      }
      if (longer == Outputs.WRONG || (outcome == Outcome.ENDED && !space.outputs.isWhole(longer))) {
        String expected = checks.expected().orElseThrow();
        return found(
            new Stop.WrongOutput(expected, space.outputs.text(output) + written),
            new Ending.WrongOutput(expected));
      }
      output = longer;
    }
    if (outcome != Outcome.ENDED) {
      return Optional.empty();
    }
    List<Verdict.Output> outputs =
        checks.listsOutputs()
            ? List.of(
                new Verdict.Output(space.outputs.text(output), ways.schedule(new Ending.Evident())))
            : List.of();
    return Optional.of(
        new Verdict.Safe(
            opening.count(),
            Optional.empty(),
            outputs,
            ticks.skipTime(),
            space.lineages.widest(),
            Optional.empty()));
  }

  private boolean isAlone() {
    return stepper.processes().count() == 1 && stepper.canMove(0) && stepper.alternatives(0) == 1;
  }

  private boolean isNew() {
    int[] parts = space.machine.read();
    int known = opening.count();
    boolean isNew = opening.intern(parts, parts.length) == known;
    budget.noteStates(opening.count());
    budget.noteBytes(space.bytes() + opening.bytes());
    return isNew;
  }

  private Optional<Verdict> found(Stop end, Ending ending) {
    return Optional.of(new Verdict.Found(opening.count(), end, ways.schedule(ending)));
  }
}
