package edison.vm.device;

/** The RXV11 controller of an RX01. A program fills and empties its buffer byte by byte. */
final class Rx01 extends DisketteController {
  private static final int PROTECTED = 010;

  private long buffersMoved;

  Rx01(Backplane backplane) {
    super(backplane);
  }

  /** How often the whole buffer has been filled or emptied, as no driver of an RX02 would. */
  long buffersMoved() {
    return buffersMoved;
  }

  @Override
  void start() {
    switch (function()) {
      case FILL -> transfersWanted = Medium.SECTOR_BYTES;
      case EMPTY -> {
        transfersWanted = Medium.SECTOR_BYTES;
        data = buffer[0] & 0xFF;
      }
      case READ, WRITE, WRITE_DELETED -> transfersWanted = 2;
      default -> {}
    }
  }

  @Override
  void take(int word) {
    if (function() == FILL) {
      buffer[Medium.SECTOR_BYTES - 1 - transfersWanted] = (byte) word;
      buffersMoved += transfersWanted == 0 ? 1 : 0;
    } else if (function() == EMPTY) {
      showNextByte();
    } else if (transfersWanted == 1) {
      sector = word & 037;
    } else {
      track = word & 0xFF;
      transferSector();
    }
  }

  @Override
  public int read(int register) {
    int word = super.read(register);
    if (register == IoPage.DISKETTE_DATA && function() == EMPTY && transfersWanted > 0) {
      transfersWanted--;
      buffersMoved += transfersWanted == 0 ? 1 : 0;
      showNextByte();
      noteProgress();
    }
    return word;
  }

  private void showNextByte() {
    if (transfersWanted > 0) {
      data = buffer[Medium.SECTOR_BYTES - transfersWanted] & 0xFF;
    }
  }

  @Override
  int sectorBytes() {
    return Medium.SECTOR_BYTES;
  }

  @Override
  int ownCommandBits() {
    return 0;
  }

  @Override
  int result(int statusWord) {
    if (function() == READ_ERROR_CODE) {
      return errorCode;
    }
    boolean isProtected = drive().medium().filter(Medium::isWriteProtected).isPresent();
    return statusWord | (isProtected ? PROTECTED : 0);
  }
}
