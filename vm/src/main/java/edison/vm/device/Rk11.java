package edison.vm.device;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The controller of the RK05 disks. A transfer goes to physical addresses, past the map. */
final class Rk11 extends Controller {
  private static final int DRIVE_STATUS = 0177400;
  private static final int ERRORS = 0177402;
  private static final int CONTROL = 0177404;
  private static final int WORD_COUNT = 0177406;
  private static final int BUS_ADDRESS = 0177410;
  private static final int DISK_ADDRESS = 0177412;
  private static final int DATA_BUFFER = 0177416;
  private static final int VECTOR = 0220;
  private static final int PRIORITY = 5;

  // The control register.
  private static final int GO = 01;
  private static final int FUNCTION = 016;
  private static final int ADDRESS_EXTENSION = 060;
  private static final int ADDRESS_STANDS = 04000;
  private static final int KEPT_BITS = 06416;
  private static final int SEARCH_COMPLETE = 020000;
  private static final int HARD_ERROR = 040000;
  private static final int ERROR = 0100000;

  // The functions, as they stand in the control register.
  private static final int CONTROL_RESET = 0;
  private static final int WRITE = 02;
  private static final int READ = 04;
  private static final int WRITE_CHECK = 06;
  private static final int SEEK = 010;
  private static final int DRIVE_RESET = 014;
  private static final int WRITE_LOCK = 016;

  // The error register. All but the first are hard, and stay until a reset.
  private static final int MISMATCH = 01;
  private static final int NO_SUCH_SECTOR = 040;
  private static final int NO_SUCH_CYLINDER = 0100;
  private static final int NO_SUCH_DRIVE = 0200;
  private static final int NO_SUCH_STORE = 02000;
  private static final int WRITE_LOCKED = 020000;
  private static final int PAST_THE_END = 040000;

  // The drive's status.
  private static final int PROTECTED = 040;
  private static final int READY_RK05 = 04700;

  private static final int DRIVE_BITS = 0160000;
  private static final int SECTOR_BITS = 017;

  private final byte[] buffer = new byte[Cartridge.BLOCK_BYTES];
  private final ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
  private int control;
  private int errors;
  private int wordCount;

  /** All 18 bits. */
  private int busAddress;

  private int diskAddress;

  /** A bit for each drive that a program has locked against writing. */
  private int lockedDrives;

  /** The heads are moving; the controller is ready meanwhile, and interrupts a second time. */
  private boolean seeking;

  private int seekingDrive;

  Rk11(Backplane backplane) {
    super(backplane, DRIVE_STATUS, DATA_BUFFER, VECTOR, PRIORITY);
  }

  @Override
  public int peek(int register) {
    return switch (register) {
      case DRIVE_STATUS -> driveStatus();
      case ERRORS -> errors;
      case CONTROL ->
          control
              | (busAddress >> 12 & ADDRESS_EXTENSION)
              | enableBit()
              | (isReady() ? IoPage.READY : 0)
              | (errors != 0 ? ERROR : 0)
              | ((errors & ~MISMATCH) != 0 ? HARD_ERROR : 0);
      case WORD_COUNT -> wordCount;
      case BUS_ADDRESS -> busAddress & 0xFFFF;
      case DISK_ADDRESS -> diskAddress;
      default -> 0;
    };
  }

  @Override
  public void write(int register, int word) {
    switch (register) {
      case CONTROL -> command(word);
      case WORD_COUNT -> wordCount = word;
      case BUS_ADDRESS -> busAddress = (busAddress & ~0xFFFF) | (word & ~1);
      case DISK_ADDRESS -> diskAddress = isReady() ? word : diskAddress;
      default -> {}
    }
  }

  @Override
  public void reset() {
    clear();
    lockedDrives = 0;
  }

  private void clear() {
    super.reset();
    control = 0;
    errors = 0;
    wordCount = 0;
    busAddress = 0;
    diskAddress = 0;
    seeking = false;
    seekingDrive = 0;
  }

  private boolean isReady() {
    return !isBusy() || seeking;
  }

  /** The sector under the heads is the one wanted, so that nobody waits for it. */
  private int driveStatus() {
    int state = cartridge().isEmpty() ? 0 : READY_RK05 | (isProtected() ? PROTECTED : 0);
    return seekingDrive | state | (diskAddress & SECTOR_BITS);
  }

  private void command(int word) {
    setEnable(word, isReady());
    if (!isReady()) {
      return;
    }
    control = (control & SEARCH_COMPLETE) | (word & KEPT_BITS);
    busAddress = (word & ADDRESS_EXTENSION) << 12 | (busAddress & 0xFFFF);
    if ((word & GO) == 0) {
      return;
    }
    if ((word & FUNCTION) == CONTROL_RESET) {
      clear();
    } else {
      control &= ~SEARCH_COMPLETE;
      errors &= ~MISMATCH;
      seeking = false;
      withdraw();
      beginWork(USUAL_DELAY);
    }
  }

  @Override
  void complete() {
    if (seeking) {
      seeking = false;
      control |= SEARCH_COMPLETE;
    } else {
      execute(control & FUNCTION);
    }
    request();
  }

  private void execute(int function) {
    int sector = diskAddress & SECTOR_BITS;
    int trackStart = ((diskAddress & ~DRIVE_BITS) >> 4) * Cartridge.SECTORS_PER_TRACK;
    if (cartridge().isEmpty()) {
      errors |= NO_SUCH_DRIVE;
    } else if (function == WRITE && isProtected()) {
      errors |= WRITE_LOCKED;
    } else if (function == WRITE_LOCK) {
      lockedDrives |= 1 << drive();
    } else if (function == DRIVE_RESET) {
      lockedDrives &= ~(1 << drive());
      seek();
    } else if (sector >= Cartridge.SECTORS_PER_TRACK) {
      errors |= NO_SUCH_SECTOR;
    } else if (trackStart >= Cartridge.BLOCKS) {
      errors |= NO_SUCH_CYLINDER;
    } else if (function == SEEK) {
      seek();
    } else {
      transfer(function, cartridge().get(), trackStart + sector);
    }
  }

  private void seek() {
    seeking = true;
    seekingDrive = diskAddress & DRIVE_BITS;
    beginWork(USUAL_DELAY);
  }

  private void transfer(int function, Cartridge cartridge, int firstBlock) {
    backplane.activity().noteTransfer();
    int block = firstBlock;
    int left = 0x10000 - wordCount;
    boolean reachesStore = true;
    while (left > 0 && reachesStore) {
      if (block == Cartridge.BLOCKS) {
        errors |= PAST_THE_END;
        break;
      }
      int wanted = Math.min(left, Cartridge.BLOCK_BYTES / 2);
      int moved = transferBlock(function, cartridge, block, wanted);
      reachesStore = moved == wanted;
      left -= moved;
      block += moved > 0 ? 1 : 0;
    }
    errors |= reachesStore ? 0 : NO_SUCH_STORE;
    wordCount = -left & 0xFFFF;
    int track = block / Cartridge.SECTORS_PER_TRACK;
    diskAddress = (diskAddress & DRIVE_BITS) | track << 4 | block % Cartridge.SECTORS_PER_TRACK;
  }

  /** Gives the number of words moved. A block that is written in part is filled with zeros. */
  private int transferBlock(int function, Cartridge cartridge, int block, int wanted) {
    if (function == WRITE) {
      Arrays.fill(buffer, (byte) 0);
    } else {
      cartridge.read(block, buffer);
    }
    int moved = 0;
    while (moved < wanted && transferWord(function, 2 * moved)) {
      moved++;
      busAddress += (control & ADDRESS_STANDS) == 0 ? 2 : 0;
    }
    if (function == WRITE && moved > 0) {
      cartridge.write(block, buffer);
    }
    return moved;
  }

  private boolean transferWord(int function, int offset) {
    if (function == READ) {
      return backplane.setWord(busAddress, words.getChar(offset));
    }
    int word = backplane.word(busAddress);
    if (word == IoPage.NO_ANSWER) {
      return false;
    } else if (function == WRITE) {
      words.putChar(offset, (char) word);
    } else if (function == WRITE_CHECK && word != words.getChar(offset)) {
      errors |= MISMATCH;
    }
    return true;
  }

  private int drive() {
    return diskAddress >> 13;
  }

  private Optional<Cartridge> cartridge() {
    return backplane.peripherals().cartridge(drive());
  }

  private boolean isProtected() {
    return (lockedDrives >> drive() & 1) != 0 || cartridge().orElseThrow().isWriteProtected();
  }
}
