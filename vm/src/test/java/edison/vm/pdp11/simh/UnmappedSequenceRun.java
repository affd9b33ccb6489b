package edison.vm.pdp11.simh;

import edison.vm.device.IoPage;
import edison.vm.pdp11.Pdp11;

/** A random sequence with mapping off, which must be stopped short of the devices. */
final class UnmappedSequenceRun extends SequenceRun {

  /** Nothing answers between the store and here on either machine; above, SIMH has more devices. */
  private static final int FOREIGN_DEVICES = 0167770;

  UnmappedSequenceRun(RandomSequence sequence) {
    super(sequence);
  }

  @Override
  boolean nextIsComparable() {
    int counter = machine.register(Pdp11.PC);
    int stack = machine.register(SP);
    if (counter >= IoPage.START || stack < RandomSequence.HANDLERS_END || stack >= IoPage.START) {
      return false;
    }
    int word = word(counter);
    boolean stopsOrResets = word == 0 || word == 1 || word == 5;
    boolean changesMode = (word == 2 || word == 6) && word(stack + 2) > 0377;
    boolean needsMemoryManagement = (word & 077700) == 006500 || (word & 077700) == 006600;
    int group = word >> 12 & 7;
    boolean hasSource = group != 0 && group != 7;
    return !stopsOrResets
        && !changesMode
        && !needsMemoryManagement
        && !(hasSource && mayReachDevices(word >> 6 & 077, counter))
        && !mayReachDevices(word & 077, counter);
  }

  /** Errs on the safe side: the other operand may have stepped the register or taken a word. */
  private boolean mayReachDevices(int field, int counter) {
    int mode = field >> 3;
    int[] indexes = mode < 6 ? new int[] {0} : new int[] {word(counter + 2), word(counter + 4)};
    for (int index : indexes) {
      for (int step = -4; step <= 6 && mode != 0; step++) {
        int address = (machine.register(field & 7) + index + step) & 0xFFFF;
        boolean isDeferred = mode % 2 == 1 && mode > 1;
        if (address >= FOREIGN_DEVICES || (isDeferred && word(address) >= FOREIGN_DEVICES)) {
          return true;
        }
      }
    }
    return false;
  }
}
