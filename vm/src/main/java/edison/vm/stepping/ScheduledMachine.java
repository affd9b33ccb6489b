package edison.vm.stepping;

import edison.vm.MachineDecorator;
import edison.vm.Stop;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import java.util.Optional;

/** A machine whose processes move as a {@link Chooser} says. */
public final class ScheduledMachine extends MachineDecorator {
  private final Interleaving run;
  private final Chooser chooser;

  private Optional<Stop> end = Optional.empty();

  public ScheduledMachine(Stepper stepper, Chooser chooser) {
    super(stepper.machine());
    this.run = new Interleaving(stepper, chooser);
    this.chooser = chooser;
    stepper.enterProgram();
  }

  /** A move counts as a step even if it executes no instruction, so that every run has a limit. */
  @Override
  public Stop run(long steps) {

    long start = steps();
    for (long moves = 0; end.isEmpty() && moves < steps && steps() - start < steps; moves++) {

      int process = chooser.choose(run);
      if (process == ProcessTable.NONE) {
        return run.standstill();
      }
      if (chooser.isAtOdds(run)) {
        return misfit(run);
      }
      Move move = run.move(process);
      if (move == Move.NEEDS_KEY) {
        return Stop.WAITING_FOR_KEY;
      }
      end = run.stopAfter(move);
    }
    return end.orElse(Stop.SLICE_USED);
  }

  /** The stop of a run whose schedule asks for a move that the machine does not allow. */
  public static Stop misfit(Interleaving run) {
    return new Stop.Halted("move " + (run.moves() + 1) + " of the schedule cannot be made");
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
