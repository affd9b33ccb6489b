package edison.vm.stepping;

import edison.vm.code.Draws;
import edison.vm.core.process.ProcessTable;
import java.util.Optional;

/** Picks the process that moves next. It keeps no state, so a run that is wound back repeats. */
public sealed interface Chooser {
  /** A process that can move, or {@link ProcessTable.NONE}. */
  int choose(Interleaving run);

  /** Whether it has nothing more to say, though processes may be ready. */
  default boolean isAtEnd(Interleaving run) {
    return false;
  }

  /** Whether it has a move to make that the machine does not allow. */
  default boolean isAtOdds(Interleaving run) {
    return false;
  }

  /** The milliseconds that are to pass after the move with this number. */
  default long tickAfter(long move) {
    return 0;
  }

  /** The language's own order, in which a process goes on until it must wait. */
  record InTurn() implements Chooser {
    @Override
    public int choose(Interleaving run) {
      return run.withDraw(run.readyFrom(run.inTurn()), 0);
    }
  }

  /**
   * Any ready process, by a function of the seed and the move's number that is the same everywhere.
   */
  record Seeded(long seed) implements Chooser {

    /**
     * Draws that hit a waiting process are repeated this often before the next ready one is taken.
     */
    private static final int DRAWS = 4;

    @Override
    public int choose(Interleaving run) {
      int count = run.stepper().processes().count();
      if (count == 0) {
        return ProcessTable.NONE;
      }
      long bits = Draws.bits(seed, run.moves());
      for (int draw = 1; draw < DRAWS && !run.isReady(Math.floorMod(bits, count)); draw++) {
        bits = Draws.scrambled(bits);
      }
      run.stepper().turns().prefer((int) (bits >>> 40));
      return run.withDraw(run.readyFrom(Math.floorMod(bits, count)), seed);
    }
  }

  /** The moves of a schedule, and the language's own order where that does not apply. */
  record Replay(Schedule schedule) implements Chooser {
    @Override
    public int choose(Interleaving run) {
      Optional<Schedule.Stretch> stretch = applying(run);
      if (stretch.isEmpty()) {
        return run.withDraw(run.readyFrom(run.inTurn()), 0);
      }
      run.stepper().turns().prefer(stretch.get().choice());
      return stretch.get().process();
    }

    @Override
    public boolean isAtOdds(Interleaving run) {
      return run.moves() < schedule.length() && applying(run).isEmpty();
    }

    @Override
    public long tickAfter(long move) {
      return schedule.tickAfter(move);
    }

    private Optional<Schedule.Stretch> applying(Interleaving run) {
      Stepper stepper = run.stepper();
      return schedule
          .stretchAt(run.moves())
          .filter(
              next ->
                  next.process() < stepper.processes().count() && stepper.canMove(next.process()));
    }

    @Override
    public boolean isAtEnd(Interleaving run) {
      return run.moves() == schedule.length();
    }
  }
}
