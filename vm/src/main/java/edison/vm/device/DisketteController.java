package edison.vm.device;

import java.io.IOException;

/**
 * What the controllers of the RX01 and the RX02 have in common: two registers, two drives and a
 * buffer for one sector. A command is carried out when it has its last parameter, and is reported
 * as done a little later.
 */
abstract class DisketteController extends Controller {
  // The command register.
  static final int GO = 01;
  static final int FUNCTION = 016;
  static final int SECOND_DRIVE = 020;
  static final int DONE = 040;
  static final int TRANSFER_REQUEST = 0200;
  static final int INITIALIZE = 040000;
  static final int ERROR = 0100000;

  // The functions, as they stand in the command register.
  static final int FILL = 0;
  static final int EMPTY = 02;
  static final int WRITE = 04;
  static final int READ = 06;
  static final int READ_STATUS = 012;
  static final int WRITE_DELETED = 014;
  static final int READ_ERROR_CODE = 016;

  // The status word, which the data register holds after a command.
  private static final int CHECKSUM_ERROR = 01;
  private static final int INITIALIZED = 04;
  private static final int DENSITY_ERROR = 020;
  private static final int DELETED_DATA = 0100;
  private static final int DRIVE_READY = 0200;

  // The error codes.
  private static final int FIRST_DRIVE_EMPTY = 010;
  private static final int NO_SUCH_TRACK = 040;
  private static final int NO_SUCH_SECTOR = 070;
  private static final int WRITE_LOCKED = 0100;
  private static final int NO_DISKETTE = 0110;
  private static final int BAD_CHECKSUM = 0200;
  private static final int WRONG_DENSITY = 0240;

  private static final int VECTOR = 0264;
  private static final int PRIORITY = 5;

  final byte[] buffer = new byte[2 * Medium.SECTOR_BYTES];
  final int[] headTracks = new int[Peripherals.DRIVES];
  int command;
  int data;
  int errorCode;
  boolean failed;
  int track;
  int sector;

  /** How many more times the data register is to be written or read for this command. */
  int transfersWanted;

  private int status;

  DisketteController(Backplane backplane) {
    super(backplane, IoPage.DISKETTE_COMMAND, IoPage.DISKETTE_DATA, VECTOR, PRIORITY);
  }

  /** Begins a command, which then either wants transfers or has been carried out. */
  abstract void start();

  /** Takes what the program has written, with {@link #transfersWanted} already counted down. */
  abstract void take(int word);

  /** The size of the sectors that the command is meant for. */
  abstract int sectorBytes();

  /** The bits of the command register that only this controller has. */
  abstract int ownCommandBits();

  /** What the data register holds after a command, given the common bits of the status word. */
  abstract int result(int statusWord);

  @Override
  public final int peek(int register) {
    if (register == IoPage.DISKETTE_DATA) {
      return data;
    } else if (isBusy()) {
      return ownCommandBits() | enableBit();
    }
    int progress = transfersWanted > 0 ? TRANSFER_REQUEST : DONE;
    return ownCommandBits() | enableBit() | progress | (failed ? ERROR : 0);
  }

  @Override
  public int read(int register) {
    hurry();
    return peek(register);
  }

  @Override
  public final void write(int register, int word) {
    if (register == IoPage.DISKETTE_DATA) {
      setData(word);
    } else if ((word & INITIALIZE) != 0) {
      reset();
    } else if ((word & GO) != 0 && transfersWanted == 0) {
      finishWork();
      setEnable(word, false);
      withdraw();
      command = word;
      failed = false;
      start();
      noteProgress();
    } else {
      setEnable(word, transfersWanted == 0 && !isBusy());
    }
  }

  private void setData(int word) {
    finishWork();
    data = word;
    if (transfersWanted > 0) {
      transfersWanted--;
      take(word);
      noteProgress();
    }
  }

  final void noteProgress() {
    backplane.activity().noteChange();
    if (transfersWanted == 0) {
      beginWork(USUAL_DELAY);
    }
  }

  /** Abandons any command and reads the boot sector into the buffer, whatever its density. */
  @Override
  public void reset() {
    super.reset();
    command = READ;
    transfersWanted = 0;
    track = 1;
    sector = 1;
    headTracks[0] = 0;
    headTracks[1] = 0;
    transferSector(drive().medium().isEmpty() ? 0 : drive().medium().get().sectorBytes());
    if (errorCode == NO_DISKETTE) {
      errorCode = FIRST_DRIVE_EMPTY;
    }
    status |= INITIALIZED;
    complete();
  }

  @Override
  final void complete() {
    data = result(status | (drive().medium().isPresent() ? DRIVE_READY : 0));
    request();
  }

  final void transferSector() {
    transferSector(sectorBytes());
  }

  private void transferSector(int bytes) {
    status = function() == WRITE_DELETED ? DELETED_DATA : 0;
    errorCode = 0;
    failed = false;
    if (drive().medium().isEmpty()) {
      fail(NO_DISKETTE, 0);
    } else if (track >= Medium.TRACKS) {
      fail(NO_SUCH_TRACK, 0);
    } else if (sector < 1 || sector > Medium.SECTORS_PER_TRACK) {
      fail(NO_SUCH_SECTOR, 0);
    } else if (drive().medium().get().sectorBytes() != bytes) {
      fail(WRONG_DENSITY, DENSITY_ERROR);
    } else {
      transferSector(drive().medium().get());
    }
  }

  private void transferSector(Medium medium) {
    headTracks[driveNumber()] = track;
    try {
      if (function() == READ) {
        medium.read(track, sector, buffer);
      } else if (medium.isWriteProtected()) {
        fail(WRITE_LOCKED, 0);
        return;
      } else {
        medium.write(track, sector, buffer);
      }
      drive().countTransfer();
      backplane.activity().noteTransfer();
    } catch (IOException e) {
      // A program can only be told that the sector is bad.
      fail(BAD_CHECKSUM, CHECKSUM_ERROR);
    }
  }

  final void fail(int code, int statusBits) {
    failed = true;
    errorCode = code;
    status |= statusBits;
  }

  final int function() {
    return command & FUNCTION;
  }

  final int driveNumber() {
    return (command & SECOND_DRIVE) != 0 ? 1 : 0;
  }

  final Drive drive() {
    return backplane.peripherals().drive(driveNumber());
  }
}
