package edison.vm.search;

import edison.vm.core.process.Gap;
import edison.vm.core.process.Lineages;
import edison.vm.core.process.Reduction;
import edison.vm.device.Peripherals;
import edison.vm.stepping.Stepper;
import java.util.Set;

/** The machine that a search works on, and the tables that outlast its passes. */
final class SearchSpace {
  final Stepper stepper;
  final Checks checks;
  final Budget budget;
  final Footprints footprints = new Footprints();
  final Labels labels = new Labels();
  final Lineages lineages = new Lineages();
  final Reduction reduction;
  final MachineStates machine;
  final Transitions transitions;
  final Outputs outputs;
  final Conflicts conflicts;
  final Expansion expansion;

  /** The state after which the language's own schedule is tried next. */
  int nextOwnOrder = 256;

  private final Peripherals peripherals;

  SearchSpace(Stepper stepper, Peripherals peripherals, Checks checks, Budget budget) {
    this.stepper = stepper;
    this.peripherals = peripherals;
    this.checks = checks;
    this.budget = budget;
    boolean waitingMatters = checks.progress() && stepper.source().hasIdleMarks();
    reduction = stepper.machine().model().reduction(stepper.turns(), lineages, waitingMatters);
    machine = new MachineStates(stepper.state(), budget);
    transitions = new Transitions(stepper, reduction, footprints, checks, budget);
    outputs = new Outputs(checks.expected());
    conflicts = new Conflicts(footprints, lineages);
    expansion = new Expansion(this);
  }

  /** Ends the search if a move has changed what no state holds. */
  void requireSoundStates() {
    Set<Gap> gaps = stepper.state().gaps();

    if (gaps.contains(Gap.DEVICE)) {
      throw new Budget.Exhausted(Verdict.Obstacle.DEVICES);
    }
    if (gaps.contains(Gap.OLD_STACK)) {
      throw new Budget.Exhausted(Verdict.Obstacle.ADDRESSES);
    }
  }

  /** Counts the uses of a diskette, which no state holds. */
  long transfers() {
    return peripherals.drive(0).transfers() + peripherals.drive(1).transfers();
  }

  long bytes() {
    return footprints.bytes()
        + labels.bytes()
        + machine.bytes()
        + outputs.bytes()
        + conflicts.bytes()
        + expansion.bytes();
  }
}
