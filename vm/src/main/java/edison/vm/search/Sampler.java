package edison.vm.search;

import edison.vm.Stop;
import edison.vm.core.process.Activity;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import edison.vm.stepping.Chooser;
import edison.vm.stepping.Ending;
import edison.vm.stepping.Interleaving;
import edison.vm.stepping.Races;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes one run in a random order, and judges it as a search would. It reaches faults that lie too
 * deep for a search, and proves nothing.
 */
public final class Sampler {
  /**
   * Turns grow by a move after this many, so that the schedule of a long run stays short enough to
   * save.
   */
  private static final int MOVES_PER_LONGER_TURN = 2000;

  private static final Ending EVIDENT = new Ending.Evident();

  private final Stepper stepper;
  private final Checks checks;
  private final Budget budget;
  private final Random random;
  private final Interleaving run;
  private final Outputs outputs;
  private final Schedule.Builder schedule = new Schedule.Builder();
  private int output = Outputs.EMPTY;

  /** How the run turned out. */
  public sealed interface Sample {
    /** It ended normally, after so many moves. */
    record Ended(long moves) implements Sample {}

    /** It went wrong. */
    record Faulty(Verdict.Found found) implements Sample {}

    /** It was still going on when its budget was spent. */
    record Unfinished(Verdict.Obstacle obstacle) implements Sample {}
  }

  /** Takes a machine as {@link Explorer} does. A seed gives the same run on every host. */
  public Sampler(Stepper stepper, Checks checks, Budget budget, long seed) {
    assert stepper.grain() == checks.grain();
    this.stepper = stepper;
    this.checks = checks;
    this.budget = budget;
    // The first numbers of neighbouring seeds are alike, unless the seed is scrambled.
    random = new Random(new Random(seed).nextLong());
    run = new Interleaving(stepper, new Chooser.InTurn());
    outputs = new Outputs(checks.expected());
  }

  public Sample run() {
    try {
      stepper.enterProgram();
      Optional<Sample> sample = Optional.empty();
      while (sample.isEmpty()) {
        budget.spend(stepper.processes().count() / 8);
        int process = run.readyFrom(random.nextInt(Math.max(1, stepper.processes().count())));
        sample = process == ProcessTable.NONE ? atStandstill() : takeTurn(process);
      }
      return sample.get();
    } catch (Budget.Exhausted exhausted) {
      return new Sample.Unfinished(exhausted.obstacle);
    }
  }

  private Optional<Sample> takeTurn(int process) {
    int length = 1 + random.nextInt(1 + Math.toIntExact(run.moves() / MOVES_PER_LONGER_TURN));
    for (int moves = 0; moves < length && run.isReady(process); moves++) {
      budget.spendOn(stepper);
      int choice = random.nextInt(Math.max(1, stepper.alternatives(process)));
      schedule.add(process, choice);
      stepper.turns().prefer(choice);
      stepper.terminal().cutOutput(0);
      Move move = run.move(process);
      Optional<Sample> end = after(move);
      if (end.isPresent() || move == Move.REGROUPED) {
        return end;
      }
    }
    return checks.allowsRaces() ? Optional.empty() : raceOf(process);
  }

  private Optional<Sample> after(Move move) {
    if (move == Move.FAILED) {
      return faulty(new Stop.Failed(stepper.failure()), EVIDENT);
    }
    String written = checks.expected().isPresent() ? stepper.terminal().writtenText() : "";
    int longer = outputs.append(output, written);
    if (longer == Outputs.WRONG) {
      return wrongOutput(written);
    }
    output = longer;
    return move == Move.ENDED ? atEnd() : Optional.empty();
  }

  private Optional<Sample> raceOf(int process) {
    int count = stepper.turns().canRace() ? stepper.processes().count() : 0;
    for (int other = 0; other < count; other++) {
      if (other != process && Races.collide(stepper, process, other)) {
        return faulty(Races.pendingIn(stepper).orElseThrow(), EVIDENT);
      }
    }
    return Optional.empty();
  }

  private Optional<Sample> atStandstill() {
    budget.spend();
    Stop stop = stepper.standstill();
    if (stop instanceof Stop.SliceUsed) {
      return Optional.empty();
    } else if (!(stop instanceof Stop.Ended)) {
      return faulty(stop, EVIDENT);
    }
    ProcessTable processes = stepper.processes();
    boolean isInputOut =
        IntStream.range(0, processes.count())
            .anyMatch(process -> processes.activity(process) == Activity.OUT_OF_INPUT);
    List<Integer> busy = Findings.leftWaiting(stepper);
    if (!checks.progress() || isInputOut || busy.isEmpty()) {
      return atEnd();
    }
    Ending stuck = new Ending.Stuck(busy);
    return faulty(stuck.stopOf(stepper).orElseThrow(), stuck);
  }

  private Optional<Sample> atEnd() {
    return outputs.isWhole(output) ? Optional.of(new Sample.Ended(run.moves())) : wrongOutput("");
  }

  private Optional<Sample> wrongOutput(String last) {
    String expected = checks.expected().orElseThrow();
    return faulty(
        new Stop.WrongOutput(expected, outputs.text(output) + last),
        new Ending.WrongOutput(expected));
  }

  private Optional<Sample> faulty(Stop end, Ending ending) {
    Schedule way = schedule.build(stepper.grain(), stepper.terminal().seenKeys(), ending);
    return Optional.of(new Sample.Faulty(new Verdict.Found(0, end, way)));
  }
}
