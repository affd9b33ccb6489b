package edison.vm.pdp11;

import static edison.vm.pdp11.Operands.PC;
import static edison.vm.pdp11.StatusWord.KERNEL;

/** The way through a vector, for a trap or an interrupt, and what is done when that fails too. */
final class Traps {
  /** The two words below this take the place of a kernel stack that is of no use. */
  private static final int EMERGENCY_STACK = 4;

  private final AddressSpace space;
  private final Operands operands;
  private final StatusWord status;
  private final StackPointers stacks;
  private final Attention attention;

  Traps(
      AddressSpace space,
      Operands operands,
      StatusWord status,
      StackPointers stacks,
      Attention attention) {
    this.space = space;
    this.operands = operands;
    this.status = status;
    this.stacks = stacks;
    this.attention = attention;
  }

  /** Goes on after an instruction that has been abandoned. */
  void take(Trap trap) {
    // An instruction that traps is not traced, and a fault in the store outranks a low stack.
    attention.take(Attention.TRACE);
    if (trap.vector() == Trap.BUS_ERROR || trap.vector() == Trap.MEMORY_MANAGEMENT) {
      attention.take(Attention.STACK_OVERFLOW);
    }
    enter(trap.vector());
  }

  void reportStackOverflow() {
    if (attention.take(Attention.STACK_OVERFLOW)) {
      enter(Trap.BUS_ERROR);
      // This trap's own pushes are lower still, and must not start it again.
      attention.take(Attention.STACK_OVERFLOW);
    }
  }

  /**
   * Saves the status word and the program counter, and loads both from a vector.
   *
   * @throws Trap if a vector cannot be read, or not even the emergency stack written
   */
  void enter(int vector) {
    enter(vector, true);
  }

  private void enter(int vector, boolean isFirstFault) {
    int counter = space.readWord(KERNEL, vector);
    int statusWord = space.readWord(KERNEL, vector + 2);
    int mode = StatusWord.modeOf(statusWord);
    try {
      switchTo(counter, statusWord);
    } catch (Trap whilePushing) {
      if (mode == KERNEL) {
        enterWithEmergencyStack();
      } else if (isFirstFault) {
        enter(whilePushing.vector(), false);
      } else {
        throw whilePushing;
      }
    }
  }

  private void enterWithEmergencyStack() {
    stacks.set(KERNEL, EMERGENCY_STACK);
    switchTo(space.readWord(KERNEL, Trap.BUS_ERROR), space.readWord(KERNEL, Trap.BUS_ERROR + 2));
    attention.take(Attention.STACK_OVERFLOW);
  }

  private void switchTo(int counter, int statusWord) {
    int mode = StatusWord.modeOf(statusWord);
    int stack = stacks.of(mode);
    int oldStatus = status.word();
    space.writeWord(mode, (stack - 2) & 0xFFFF, oldStatus);
    space.writeWord(mode, (stack - 4) & 0xFFFF, operands.register(PC));
    status.enter(statusWord);
    operands.setStackPointer(stack - 4);
    operands.setRegister(PC, counter);
  }
}
