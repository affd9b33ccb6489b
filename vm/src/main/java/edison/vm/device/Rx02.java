package edison.vm.device;

import java.util.Arrays;

/** The RXV21 controller of an RX02, which moves its buffer to and from the store by itself. */
final class Rx02 extends DisketteController {
  // The command register.
  private static final int SET_DENSITY = 010;
  private static final int DOUBLE_DENSITY = 0400;
  private static final int IS_RX02 = 04000;
  private static final int ADDRESS_EXTENSION = 030000;

  // The status word.
  private static final int DRIVE_HAS_DOUBLE_DENSITY = 040;
  private static final int SECOND_DRIVE_SELECTED = 0400;
  private static final int COUNT_OVERFLOW = 02000;
  private static final int NO_SUCH_STORE = 04000;

  // The error codes.
  private static final int COUNT_TOO_LARGE = 0230;
  private static final int WRONG_KEY = 0250;

  private static final int SET_DENSITY_KEY = 0111;

  private int wordCount;

  Rx02(Backplane backplane) {
    super(backplane);
  }

  @Override
  public void reset() {
    wordCount = 0;
    super.reset();
  }

  @Override
  void start() {
    transfersWanted =
        switch (function()) {
          case READ_STATUS -> 0;
          case SET_DENSITY, READ_ERROR_CODE -> 1;
          default -> 2;
        };
  }

  @Override
  void take(int word) {
    if (transfersWanted == 0) {
      execute(word);
    } else if (function() == FILL || function() == EMPTY) {
      wordCount = word & 0xFF;
    } else {
      sector = word & 037;
    }
  }

  @Override
  int sectorBytes() {
    return (command & DOUBLE_DENSITY) != 0 ? 2 * Medium.SECTOR_BYTES : Medium.SECTOR_BYTES;
  }

  @Override
  int ownCommandBits() {
    return IS_RX02 | (command & (SECOND_DRIVE | DOUBLE_DENSITY));
  }

  @Override
  int result(int statusWord) {
    return statusWord
        | (hasDoubleDensity(driveNumber()) ? DRIVE_HAS_DOUBLE_DENSITY : 0)
        | (driveNumber() == 1 ? SECOND_DRIVE_SELECTED : 0);
  }

  private void execute(int lastParameter) {
    switch (function()) {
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
    if (2 * wordCount > sectorBytes()) {
      fail(COUNT_TOO_LARGE, COUNT_OVERFLOW);
    } else if (function() == FILL) {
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
      int word = backplane.word(address + i);
      if (word == IoPage.NO_ANSWER) {
        fail(errorCode, NO_SUCH_STORE);
        return;
      }
      buffer[i] = (byte) word;
      buffer[i + 1] = (byte) (word >> 8);
    }
  }

  private void storeWord(int address, int low, int high) {
    if (!backplane.setWord(address, (low & 0xFF) | (high & 0xFF) << 8)) {
      fail(errorCode, NO_SUCH_STORE);
    }
  }

  /** An image keeps its size, so it can be given only the density that it has. */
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
    int flags =
        driveNumber() << 7
            | (hasDoubleDensity(1) ? 0100 : 0)
            | (hasDoubleDensity(0) ? 020 : 0)
            | ((command & DOUBLE_DENSITY) != 0 ? 1 : 0);
    storeWord(address + 6, flags, headTracks[driveNumber()]);
  }

  private boolean hasDoubleDensity(int number) {
    var medium = backplane.peripherals().drive(number).medium();
    return medium.isPresent() && medium.get().sectorBytes() > Medium.SECTOR_BYTES;
  }
}
