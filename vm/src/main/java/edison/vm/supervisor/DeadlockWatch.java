package edison.vm.supervisor;

import edison.vm.code.Opcode;
import edison.vm.device.Terminal;
import edison.vm.pdp11.LoopWatch;
import edison.vm.pdp11.Pdp11;
import java.util.BitSet;
import java.util.Optional;

/**
 * Notices a deadlock, in which the kernel would go round its queue for ever.
 *
 * <p>Now and then it puts a breakpoint on {@code wait} and {@code endwhen}, and takes both away
 * when a {@code when} statement ends that has been seen to wait. If instead the whole machine comes
 * back to the state that it had at an earlier {@code wait}, and has not looked at anything that may
 * yet change, no process will ever go on.
 */
final class DeadlockWatch {
  /** Guards that call {@code when} statements end a few between two waits; this many is work. */
  private static final int MOST_ENDS_IN_A_ROW = 256;

  private final Pdp11 machine;
  private final KernelState kernel;
  private final Terminal terminal;
  private final int waitRoutine;
  private final int endwhenRoutine;
  private Optional<LoopWatch> loop = Optional.empty();
  private Optional<Pdp11.Polls> pollsAtLastRound = Optional.empty();
  private boolean sawWait;
  private final BitSet waitingFrames = new BitSet();
  private int endsInARow;

  DeadlockWatch(Pdp11 machine, Terminal terminal) {
    this.machine = machine;
    this.kernel = new KernelState(machine);
    this.terminal = terminal;
    // An opcode is the address of the word that leads to its routine.
    waitRoutine = kernel.word(Opcode.WAIT.word());
    endwhenRoutine = kernel.word(Opcode.ENDWHEN.word());
  }

  boolean isArmed() {
    return loop.isPresent();
  }

  void arm() {
    if (!isArmed()) {
      loop = Optional.of(machine.watchForLoops());
      pollsAtLastRound = Optional.empty();
      sawWait = true;
      waitingFrames.clear();
      endsInARow = 0;
      route(kernel.addressOf(Landmark.BREAKPOINT), kernel.addressOf(Landmark.BREAKPOINT));
    }
  }

  void disarm() {
    loop = Optional.empty();
    route(waitRoutine, endwhenRoutine);
  }

  /** Whether the watch is new, or has seen a {@code wait} since this was last asked. */
  boolean isStillLooking() {
    boolean looking = sawWait;
    sawWait = false;
    return looking;
  }

  /** Lets the machine go on from the breakpoint, and tells whether that is in vain. */
  boolean findsDeadlock() {
    int frame = kernel.register(KernelState.B);
    if (kernel.word(kernel.register(KernelState.P) - 2) != Opcode.WAIT.word()) {
      if (waitingFrames.get(frame) || ++endsInARow > MOST_ENDS_IN_A_ROW) {
        disarm();
      }
      kernel.setRegister(KernelState.PC, endwhenRoutine);
      return false;
    }
    kernel.setRegister(KernelState.PC, waitRoutine);
    sawWait = true;
    waitingFrames.set(frame);
    endsInARow = 0;
    if (loop.isEmpty() || !loop.get().repeats()) {
      return false;
    }
    Pdp11.Polls polls = machine.polls();
    boolean stuck = pollsAtLastRound.isPresent() && !awaitsInput(pollsAtLastRound.get(), polls);
    pollsAtLastRound = Optional.of(polls);
    return stuck;
  }

  private boolean awaitsInput(Pdp11.Polls before, Pdp11.Polls after) {
    return after.switches() != before.switches()
        || (after.keyboard() != before.keyboard() && !terminal.isExhausted());
  }

  private void route(int wait, int endwhen) {
    kernel.setWord(Opcode.WAIT.word(), wait);
    kernel.setWord(Opcode.ENDWHEN.word(), endwhen);
  }
}
