package edison.vm.stepping;

import edison.vm.MachineDecorator;
import edison.vm.Stop;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import edison.vm.symbols.SourceMap;
import java.util.Optional;

/** A machine whose processes move as a {@link Chooser} says. */
public final class ScheduledMachine extends MachineDecorator {
  private final Interleaving run;
  private final Chooser chooser;
  private final SourceMap source;
  private Optional<Stop> end = Optional.empty();

  public ScheduledMachine(Stepper stepper, Chooser chooser, SourceMap source) {
    super(stepper.machine());
    this.run = new Interleaving(stepper);
    this.chooser = chooser;
    this.source = source;
    run.enter(source);
  }

  /** A move counts as a step even if it executes no instruction, so that every run has a limit. */
  @Override
  public Stop run(long steps) {
    Stepper stepper = run.stepper();
    long start = steps();
    for (long moves = 0; end.isEmpty() && moves < steps && steps() - start < steps; moves++) {
      Optional<Stop.Race> race =
          chooser.isAtEnd(run) ? Races.pendingIn(stepper, source) : Optional.empty();
      if (race.isPresent()) {
        return race.get();
      }
      int process = chooser.choose(run);
      if (process == ProcessTable.NONE) {
        return run.standstill();
      }
      if (chooser.isAtOdds(run)) {
        return new Stop.Halted("move " + (run.moves() + 1) + " of the schedule cannot be made");
      }
      Move move = run.move(process);
      if (move == Move.NEEDS_KEY) {
        return Stop.WAITING_FOR_KEY;
      }
      end = stepper.endAfter(move);
    }
    return end.orElse(Stop.SLICE_USED);
  }

  @Override
  public boolean deposit(int address, int word) {
    run.wakeAll();
    return super.deposit(address, word);
  }

  /** A schedule is an account of one run from its start, so it cannot be started again. */
  @Override
  public boolean start(int address) {
    return false;
  }
}
