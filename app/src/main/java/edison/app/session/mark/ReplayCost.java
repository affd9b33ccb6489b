package edison.app.session.mark;

import edison.app.session.program.Executable;
import edison.app.session.run.GivenInput;
import edison.app.session.run.Scheduling;
import edison.app.session.run.Services;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.memory.Words;
import edison.vm.core.process.ProcessTable;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.stepping.Chooser;
import edison.vm.stepping.Interleaving;
import edison.vm.stepping.SavedState;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;

/**
 * Says whether the steps of a counter-example can be told. The debugger saves the state after each,
 * which takes minutes where a program recurses or forks without end.
 */
final class ReplayCost {
  /** In words saved: about a second. */
  private static final long MOST = 100_000_000;

  private static final int SLICE = 64;

  /** Beside its state, a move costs as much as this many words. */
  private static final int WORDS_PER_MOVE = 200;

  /** The last moves are also looked at closely, at this many times the cost. */
  private static final int LOOKED_AT = 2000;

  private static final int COST_OF_LOOKING = 50;

  private ReplayCost() {}

  static boolean isSmall(Executable program, Schedule schedule) throws InvalidCodeException {
    Peripherals peripherals = new Peripherals(GivenInput.of(""), Printer.NONE);
    Scheduling replay = new Scheduling.Replayed(schedule);
    Stepper stepper =
        replay.stepper(
            new Services(program, peripherals).launch(), program.sourceMap(), peripherals);
    stepper.enterProgram();
    Chooser chooser = replay.chooser();
    Interleaving run = new Interleaving(stepper, chooser);
    long cost = 0;
    while (run.moves() < schedule.length() && cost <= MOST) {
      int process = chooser.choose(run);
      if (process == ProcessTable.NONE) {
        if (run.standstill() instanceof Stop.SliceUsed) {
          continue;
        }
        break;
      } else if (stepper.endAfter(run.move(process)).isPresent()) {
        break;
      }
      if (run.moves() % SLICE == 0) {
        boolean isLookedAt = schedule.length() - run.moves() < LOOKED_AT;
        cost +=
            SLICE
                * (WORDS_PER_MOVE + wordsOf(stepper.state()) * (isLookedAt ? COST_OF_LOOKING : 1));
      }
    }
    return cost <= MOST;
  }

  private static long wordsOf(SavedState state) {
    Words words = new Words();
    for (int part = 0; part < state.partCount(); part++) {
      state.save(part, words);
    }
    return words.length();
  }
}
