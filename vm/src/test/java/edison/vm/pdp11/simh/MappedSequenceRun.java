package edison.vm.pdp11.simh;

import static edison.vm.pdp11.simh.RandomMap.PAGE_ADDRESSES;
import static edison.vm.pdp11.simh.RandomMap.USER_DESCRIPTORS;

import edison.vm.Mapping;
import edison.vm.pdp11.Pdp11;
import java.util.OptionalInt;

/** A random sequence under a random map, which keeps it away from all devices. */
final class MappedSequenceRun extends SequenceRun {
  /** A page that begins above this may reach the devices. */
  private static final int LAST_HARMLESS_PAGE = 07400;

  private final Mapping mapping = machine.mapping().orElseThrow();

  MappedSequenceRun(RandomSequence sequence) {
    super(sequence);
  }

  /** SIMH does not count an instruction that cannot be fetched, so a sequence ends there. */
  @Override
  boolean nextIsComparable() {
    OptionalInt counter = mapping.physical(mapping.mode(), machine.register(Pdp11.PC));
    if (counter.isEmpty() || counter.getAsInt() >= Mapping.DEVICE_PAGE) {
      return false;
    }
    int word = word(counter.getAsInt());
    boolean stopsOrResets =
        word == 1 || (mapping.mode() == Mapping.Mode.KERNEL && (word == 0 || word == 5));
    // SIMH lets a user execute CSM, which is reserved on an 11/23.
    return word >> 6 != 0070
        && !stopsOrResets
        && !userMayReachDevices()
        && !usesUndefinedMode()
        && !mapMayHaveRefusedTheStack();
  }

  /** SIMH then takes the map's trap on the emergency stack too, and so on for ever. */
  private boolean mapMayHaveRefusedTheStack() {
    return machine.register(SP) == 0 && word(RandomMap.STATUS_0) >> 13 != 0;
  }

  /** SIMH gives no way to set that mode's stack pointer. */
  private boolean usesUndefinedMode() {
    int status = machine.examine(RandomSequence.STATUS_WORD).orElseThrow();
    return status >> 14 == 2 || (status >> 12 & 3) == 2;
  }

  private boolean userMayReachDevices() {
    for (int register = USER_DESCRIPTORS; register < USER_DESCRIPTORS + 020; register += 2) {
      int address = register + PAGE_ADDRESSES;
      boolean isChanged =
          word(address) != sequence.words().get(address)
              || (word(register) & ~0100) != sequence.words().get(register);
      if (isChanged && (word(address) & 07777) > LAST_HARMLESS_PAGE) {
        return true;
      }
    }
    return false;
  }
}
