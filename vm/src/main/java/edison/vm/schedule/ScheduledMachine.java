package edison.vm.schedule;

import edison.vm.MachineDecorator;
import edison.vm.Stop;
import edison.vm.steering.Move;
import edison.vm.steering.Steering;
import edison.vm.symbols.SourceMap;
import java.util.Optional;

/** A machine whose processes move as a {@link Chooser} says. */
public final class ScheduledMachine extends MachineDecorator {
  private final Interleaving run;
  private final Chooser chooser;
  private final SourceMap source;
  private Optional<Stop> end = Optional.empty();

  public ScheduledMachine(Steering steering, Chooser chooser, SourceMap source) {
    super(steering.machine());
    this.run = new Interleaving(steering);
    this.chooser = chooser;
    this.source = source;
    run.enter(source);
  }

  /** A move counts as a step even if it executes no instruction, so that every run has a limit. */
  @Override
  public Stop run(long steps) {
    Steering steering = run.steering();
    long start = steps();
    for (long moves = 0; end.isEmpty() && moves < steps && steps() - start < steps; moves++) {
      Optional<Stop.Race> race =
          chooser.isAtEnd(run) ? Races.pendingIn(steering, source) : Optional.empty();
      if (race.isPresent()) {
        return race.get();
      }
      int process = chooser.choose(run);
      if (process == Steering.NONE) {
        return run.standstill();
      }
      if (chooser.isAtOdds(run)) {
        return new Stop.Halted("move " + (run.moves() + 1) + " of the schedule cannot be made");
      }
      Move move = run.move(process);
      if (move == Move.NEEDS_KEY) {
        return Stop.WAITING_FOR_KEY;
      }
      end = endAfter(move, steering);
    }
    return end.orElse(Stop.SLICE_USED);
  }

  /** The stop that a move has brought the whole program to, if any. */
  public static Optional<Stop> endAfter(Move move, Steering steering) {
    return switch (move) {
      case ENDED -> Optional.of(Stop.ENDED);
      case FAILED -> Optional.of(new Stop.Failed(steering.failure()));
      default -> Optional.empty();
    };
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
