package edison.vm.device;

import java.io.IOException;
import java.util.Arrays;

/** The RXV21 controller of an RX02 with two drives, which here hold single density only. */
final class DisketteController {
  // The command register.
  private static final int GO = 01;
  private static final int FUNCTION = 016;
  private static final int SECOND_DRIVE = 020;
  private static final int DONE = 040;
  private static final int TRANSFER_REQUEST = 0200;
  private static final int DOUBLE_DENSITY = 0400;
  private static final int IS_RX02 = 04000;
  private static final int ADDRESS_EXTENSION = 030000;
  private static final int INITIALIZE = 040000;
  private static final int ERROR = 0100000;

  // The functions, as they stand in the command register.
  private static final int FILL = 0;
  private static final int EMPTY = 02;
  private static final int WRITE = 04;
  private static final int READ = 06;
  private static final int SET_DENSITY = 010;
  private static final int READ_STATUS = 012;
  private static final int WRITE_DELETED = 014;
  private static final int READ_ERROR_CODE = 016;

  // The status word, which the data register holds after a command.
  private static final int CHECKSUM_ERROR = 01;
  private static final int INITIALIZED = 04;
  private static final int DENSITY_ERROR = 020;
  private static final int DELETED_DATA = 0100;
  private static final int DRIVE_READY = 0200;
  private static final int SECOND_DRIVE_SELECTED = 0400;
  private static final int COUNT_OVERFLOW = 02000;
  private static final int NO_SUCH_STORE = 04000;

  // The error codes.
  private static final int FIRST_DRIVE_EMPTY = 010;
  private static final int NO_SUCH_TRACK = 040;
  private static final int NO_SUCH_SECTOR = 070;
  private static final int WRITE_LOCKED = 0100;
  private static final int NO_DISKETTE = 0110;
  private static final int BAD_CHECKSUM = 0200;
  private static final int COUNT_TOO_LARGE = 0230;
  private static final int WRONG_DENSITY = 0240;
  private static final int WRONG_KEY = 0250;

  private static final int SET_DENSITY_KEY = 0111;

  private final Peripherals peripherals;
  private final IoPage.Store store;
  private final InterruptLine interrupt = new InterruptLine();
  private final byte[] buffer = new byte[2 * Medium.SECTOR_BYTES];
  private final int[] headTracks = new int[Peripherals.DRIVES];
  private int command;
  private int data;
  private int status;
  private int errorCode;
  private boolean failed;
  private int parametersWanted;
  private int wordCount;
  private int track;
  private int sector;

  DisketteController(Peripherals peripherals, IoPage.Store store) {
    this.peripherals = peripherals;
    this.store = store;
  }

  InterruptLine interrupt() {
    return interrupt;
  }

  int command() {
    int progress = parametersWanted > 0 ? TRANSFER_REQUEST : DONE;
    int selection = command & (SECOND_DRIVE | DOUBLE_DENSITY);
    return IS_RX02 | progress | selection | interrupt.enableBit() | (failed ? ERROR : 0);
  }

  int data() {
    return data;
  }

  void setCommand(int word) {
    if ((word & INITIALIZE) != 0) {
      initialize();
      return;
    }
    boolean starts = (word & GO) != 0 && parametersWanted == 0;
    interrupt.setStatus(word, parametersWanted == 0 && !starts);
    if (starts) {
      start(word);
    }
  }

  void setData(int word) {
    data = word;
    if (parametersWanted == 2) {
      parametersWanted = 1;
      takeFirstParameter(word);
    } else if (parametersWanted == 1) {
      parametersWanted = 0;
      execute(word);
      finish();
    }
  }

  /** Abandons any command and reads the boot sector into the buffer. */
  void initialize() {
    interrupt.setStatus(0, false);
    command = READ;
    parametersWanted = 0;
    wordCount = 0;
    track = 1;
    sector = 1;
    Arrays.fill(headTracks, 0);
    transferSector();
    if (errorCode == NO_DISKETTE) {
      errorCode = FIRST_DRIVE_EMPTY;
    }
    status |= INITIALIZED;
    finish();
  }

  private void start(int word) {
    command = word;
    failed = false;
    interrupt.acknowledge();
    switch (word & FUNCTION) {
      case READ_STATUS -> finish();
      case SET_DENSITY, READ_ERROR_CODE -> parametersWanted = 1;
      default -> parametersWanted = 2;
    }
  }

  private void takeFirstParameter(int word) {
    switch (command & FUNCTION) {
      case FILL, EMPTY -> wordCount = word & 0xFF;
      default -> sector = word & 037;
    }
  }

  private void execute(int lastParameter) {
    switch (command & FUNCTION) {
      case FILL, EMPTY -> transferBuffer(storeAddress(lastParameter));
      case READ, WRITE, WRITE_DELETED -> {
        track = lastParameter & 0177;
        transferSector();
      }
      case SET_DENSITY -> format(lastParameter & 0xFF);
      default -> storeErrorReport(storeAddress(lastParameter));
    }
  }

  private int storeAddress(int lowBits) {
    return (command & ADDRESS_EXTENSION) << 4 | (lowBits & ~1);
  }

  private void transferBuffer(int address) {
    int capacity = (command & DOUBLE_DENSITY) != 0 ? Medium.SECTOR_BYTES : Medium.SECTOR_BYTES / 2;
    if (wordCount > capacity) {
      fail(COUNT_TOO_LARGE, COUNT_OVERFLOW);
    } else if ((command & FUNCTION) == FILL) {
      fillBuffer(address);
    } else {
      for (int i = 0; i < 2 * wordCount && !failed; i += 2) {
        storeWord(address + i, buffer[i], buffer[i + 1]);
      }
    }
  }

  private void fillBuffer(int address) {
    Arrays.fill(buffer, (byte) 0);
    for (int i = 0; i < 2 * wordCount; i += 2) {
      int word = address + i < IoPage.START ? store.word(address + i) : IoPage.NO_ANSWER;
      if (word == IoPage.NO_ANSWER) {
        fail(errorCode, NO_SUCH_STORE);
        return;
      }
      buffer[i] = (byte) word;
      buffer[i + 1] = (byte) (word >> 8);
    }
  }

  private void storeWord(int address, int low, int high) {
    if (address >= IoPage.START || !store.setWord(address, (low & 0xFF) | (high & 0xFF) << 8)) {
      fail(errorCode, NO_SUCH_STORE);
    }
  }

  private void transferSector() {
    status = (command & FUNCTION) == WRITE_DELETED ? DELETED_DATA : 0;
    errorCode = 0;
    failed = false;
    if (drive().medium().isEmpty()) {
      fail(NO_DISKETTE, 0);
    } else if (track >= Medium.TRACKS) {
      fail(NO_SUCH_TRACK, 0);
    } else if (sector < 1 || sector > Medium.SECTORS_PER_TRACK) {
      fail(NO_SUCH_SECTOR, 0);
    } else if ((command & DOUBLE_DENSITY) != 0) {
      fail(WRONG_DENSITY, DENSITY_ERROR);
    } else {
      transferSector(drive().medium().orElseThrow());
    }
  }

  private void transferSector(Medium medium) {
    headTracks[driveNumber()] = track;
    try {
      if ((command & FUNCTION) == READ) {
        medium.read(track, sector, buffer);
      } else if (medium.isWriteProtected()) {
        fail(WRITE_LOCKED, 0);
        return;
      } else {
        medium.write(track, sector, buffer);
      }
      drive().countTransfer();
    } catch (IOException e) {
      // A program can only be told that the sector is bad.
      fail(BAD_CHECKSUM, CHECKSUM_ERROR);
    }
  }

  private void format(int key) {
    if (key != SET_DENSITY_KEY) {
      fail(WRONG_KEY, 0);
      return;
    }
    Arrays.fill(buffer, (byte) 0);
    for (int i = 0; i < Medium.TRACKS * Medium.SECTORS_PER_TRACK && !failed; i++) {
      track = i / Medium.SECTORS_PER_TRACK;
      sector = i % Medium.SECTORS_PER_TRACK + 1;
      transferSector();
    }
  }

  private void storeErrorReport(int address) {
    storeWord(address, errorCode, wordCount);
    storeWord(address + 2, headTracks[0], headTracks[1]);
    storeWord(address + 4, track, sector);
    int flags = driveNumber() << 7 | ((command & DOUBLE_DENSITY) != 0 ? 1 : 0);
    storeWord(address + 6, flags, headTracks[driveNumber()]);
  }

  private void fail(int code, int statusBits) {
    failed = true;
    errorCode = code;
    status |= statusBits;
  }

  private void finish() {
    int ready = drive().medium().isPresent() ? DRIVE_READY : 0;
    data = status | ready | (driveNumber() == 1 ? SECOND_DRIVE_SELECTED : 0);
    interrupt.request();
  }

  private int driveNumber() {
    return (command & SECOND_DRIVE) != 0 ? 1 : 0;
  }

  private Drive drive() {
    return peripherals.drive(driveNumber());
  }
}
