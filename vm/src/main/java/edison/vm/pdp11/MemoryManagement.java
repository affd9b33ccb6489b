package edison.vm.pdp11;

import edison.vm.Mapping;
import edison.vm.device.Bus;
import edison.vm.device.Device;
import edison.vm.device.IoPage;

/**
 * The memory management of the 11/23: eight pages for each mode, and the status registers. A
 * <i>page</i> is numbered 8 × mode + bits 15-13 of an address. Physical addresses have 22 bits,
 * with the devices at the very top however many bits are in use.
 */
final class MemoryManagement implements Device {
  /** Above every physical address: the result where the short way does not lead to the store. */
  static final int ELSEWHERE = 1 << 22;

  private static final int KERNEL_DESCRIPTORS = 0172300;
  private static final int USER_DESCRIPTORS = 0177600;
  private static final int PAGE_ADDRESSES = 040;
  private static final int PAGE_NUMBER = 016;
  private static final int STATUS_0 = 0177572;
  private static final int STATUS_1 = 0177574;
  private static final int STATUS_2 = 0177576;
  private static final int STATUS_3 = 0172516;

  // A page descriptor. Bits 14-8 hold the number of the last block, or of the first if it grows
  // down.
  private static final int RESIDENT = 02;
  private static final int WRITABLE = 04;
  private static final int GROWS_DOWN = 010;
  private static final int WRITTEN = 0100;
  private static final int DESCRIPTOR_BITS = 077416;

  // Status 0. While it shows a fault, it and status 2 keep what they know of it.
  private static final int MAPPING_ON = 01;
  private static final int FAULTY_PAGE = 0176;
  private static final int READ_ONLY = 020000;
  private static final int PAGE_LENGTH = 040000;
  private static final int NOT_RESIDENT = 0100000;
  private static final int FAULTS = READ_ONLY | PAGE_LENGTH | NOT_RESIDENT;

  // Status 3.
  private static final int USES_22_BITS = 020;
  private static final int STATUS_3_BITS = 060;

  private static final int PAGES = 32;
  private static final int PAGE_BYTES = 020000;
  private static final int BLOCK_BYTES = 0100;

  private final int[] descriptors = new int[PAGES];
  private final int[] pageAddresses = new int[PAGES];
  private int status0;
  private int status2;
  private int status3;

  // For each page, the addresses that lead to the store with nothing to check or to note.
  private final int[] starts = new int[PAGES];
  private final int[] readEnds = new int[PAGES];
  private final int[] writeEnds = new int[PAGES];
  private final int[] offsets = new int[PAGES];

  /** The physical address of a program's address while mapping is off. */
  static int unmapped(int address) {
    return address < IoPage.START ? address : address | Mapping.DEVICE_PAGE;
  }

  static int page(int mode, int address) {
    return (mode << 3 | address >> 13) & (PAGES - 1);
  }

  boolean isOn() {
    return (status0 & MAPPING_ON) != 0;
  }

  int addressBits() {
    return !isOn() ? 16 : (status3 & USES_22_BITS) != 0 ? 22 : 18;
  }

  /** Notes the address of the instruction that is about to be fetched. */
  void noteInstruction(int address) {
    if ((status0 & FAULTS) == 0) {
      status2 = address;
    }
  }

  /** With mapping on: where in the store an address can be read, or {@link #ELSEWHERE}. */
  int readable(int mode, int address) {
    int page = page(mode, address);
    return address >= starts[page] && address < readEnds[page]
        ? address + offsets[page]
        : ELSEWHERE;
  }

  /** Likewise for writing, to a page that is already marked as written. */
  int writable(int mode, int address) {
    int page = page(mode, address);
    return address >= starts[page] && address < writeEnds[page]
        ? address + offsets[page]
        : ELSEWHERE;
  }

  /** The first address of a page that is {@link #readable}. */
  int start(int page) {
    return starts[page];
  }

  /** The address behind the last such. */
  int end(int page) {
    return readEnds[page];
  }

  /** The physical address of an access, which traps if the page does not allow it. */
  int translate(int mode, int address, boolean writes) {
    if (!isOn()) {
      return unmapped(address);
    }
    int physical = writes ? writable(mode, address) : readable(mode, address);
    return physical != ELSEWHERE ? physical : checked(page(mode, address), address, writes);
  }

  /** Where an address would be read, or {@link #ELSEWHERE}; nothing is noted. */
  int peekTranslation(int mode, int address) {
    if (!isOn()) {
      return unmapped(address);
    }
    int page = page(mode, address);
    return faults(page, address, false) == 0 ? relocated(page, address) : ELSEWHERE;
  }

  private int checked(int page, int address, boolean writes) {
    int faults = faults(page, address, writes);
    if (faults != 0) {
      if ((status0 & FAULTS) == 0) {
        status0 = (status0 & ~FAULTY_PAGE) | (page >> 3) << 5 | (page & 7) << 1;
      }
      status0 |= faults;
      throw new Trap(Trap.MEMORY_MANAGEMENT);
    }
    if (writes && (descriptors[page] & WRITTEN) == 0) {
      descriptors[page] |= WRITTEN;
      survey(page);
    }
    return relocated(page, address);
  }

  private int faults(int page, int address, boolean writes) {
    int descriptor = descriptors[page];
    int within = address % PAGE_BYTES;
    int length = within < firstByte(descriptor) || within >= endByte(descriptor) ? PAGE_LENGTH : 0;
    if ((descriptor & RESIDENT) == 0) {
      return NOT_RESIDENT | length;
    }
    return writes && (descriptor & WRITABLE) == 0 ? READ_ONLY | length : length;
  }

  private int relocated(int page, int address) {
    int sum = pageAddresses[page] * BLOCK_BYTES + address % PAGE_BYTES;
    if ((status3 & USES_22_BITS) != 0) {
      return sum & (ELSEWHERE - 1);
    }
    int physical = sum & 0777777;
    return physical < Bus.STORE_BYTES ? physical : physical | Mapping.DEVICE_PAGE;
  }

  private static int firstByte(int descriptor) {
    return (descriptor & GROWS_DOWN) != 0 ? (descriptor >> 8) * BLOCK_BYTES : 0;
  }

  private static int endByte(int descriptor) {
    return (descriptor & GROWS_DOWN) != 0 ? PAGE_BYTES : ((descriptor >> 8) + 1) * BLOCK_BYTES;
  }

  private void survey(int page) {
    int descriptor = descriptors[page];
    int base = (page & 7) * PAGE_BYTES;
    int physical = relocated(page, 0);
    int inStore = Math.max(0, Math.min(endByte(descriptor), Bus.STORE_BYTES - physical));
    starts[page] = base + firstByte(descriptor);
    offsets[page] = physical - base;
    readEnds[page] = (descriptor & RESIDENT) != 0 ? base + inStore : 0;
    writeEnds[page] = (descriptor & WRITTEN) != 0 ? readEnds[page] : 0;
  }

  @Override
  public boolean answers(int register) {
    int row = register & ~(PAGE_ADDRESSES | PAGE_NUMBER);
    return row == KERNEL_DESCRIPTORS
        || row == USER_DESCRIPTORS
        || (register >= STATUS_0 && register <= STATUS_2)
        || register == STATUS_3;
  }

  @Override
  public int peek(int register) {
    return switch (register) {
      case STATUS_0 -> status0;
      case STATUS_1 -> 0; // The 11/23 does not note the registers that an instruction has stepped.
      case STATUS_2 -> status2;
      case STATUS_3 -> status3;
      default -> ((register & PAGE_ADDRESSES) != 0 ? pageAddresses : descriptors)[pageOf(register)];
    };
  }

  @Override
  public void write(int register, int word) {
    switch (register) {
      case STATUS_0 -> status0 = (status0 & FAULTY_PAGE) | (word & (FAULTS | MAPPING_ON));
      case STATUS_1, STATUS_2 -> {}
      case STATUS_3 -> setStatus3(word & STATUS_3_BITS);
      default -> writePageRegister(register, word);
    }
  }

  /** The page registers keep their values. */
  @Override
  public void reset() {
    status0 &= FAULTY_PAGE;
    setStatus3(0);
  }

  private void setStatus3(int word) {
    status3 = word;
    for (int page = 0; page < PAGES; page++) {
      survey(page);
    }
  }

  private void writePageRegister(int register, int word) {
    int page = pageOf(register);
    if ((register & PAGE_ADDRESSES) != 0) {
      pageAddresses[page] = word;
      descriptors[page] &= ~WRITTEN;
    } else {
      descriptors[page] = word & DESCRIPTOR_BITS;
    }
    survey(page);
  }

  private static int pageOf(int register) {
    int mode = register >= USER_DESCRIPTORS ? StatusWord.USER : StatusWord.KERNEL;
    return mode << 3 | (register & PAGE_NUMBER) >> 1;
  }
}
