package edison.vm;

import java.util.OptionalInt;

/** A processor's memory management, as a console sees it. Nothing here causes a fault. */
public interface Mapping {
  /** The lowest of the 22-bit physical addresses that belong to devices. */
  int DEVICE_PAGE = 017760000;

  /** The processor's modes, in the order of their numbers in the status word. */
  enum Mode {
    KERNEL,
    SUPERVISOR,
    UNDEFINED,
    USER
  }

  Mode mode();

  /** The bits that a program's physical addresses have: 16 while mapping is off, else 18 or 22. */
  int addressBits();

  /** Where a program in some mode would read an address; empty where it would get a fault. */
  OptionalInt physical(Mode mode, int address);

  /** The word at a physical address; empty where nothing answers. */
  OptionalInt examine(int physicalAddress);

  /** Stores a word at a physical address; false where nothing answers. */
  boolean deposit(int physicalAddress, int word);
}
