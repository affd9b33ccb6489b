package edison.vm.core.process.cobegin;

import edison.vm.device.Drive;
import edison.vm.device.Medium;
import edison.vm.device.Peripherals;
import edison.vm.device.Terminal;
import java.io.IOException;

/** Transfers logical sectors as the kernel does: one that fails is tried again after a key. */
public final class Sectors {
  public static final int WORDS = Medium.SECTOR_BYTES / 2;

  private static final int COUNT = Medium.TRACKS * Medium.SECTORS_PER_TRACK;

  private final Peripherals peripherals;
  private final byte[] buffer = new byte[Medium.SECTOR_BYTES];
  private boolean awaitsKey;

  public Sectors(Peripherals peripherals) {
    this.peripherals = peripherals;
  }

  /** False if the call must be repeated when a key has come. */
  public boolean read(int drive, int sector, int[] words, int first) {
    if (!transfer(drive, sector, false)) {
      return false;
    }
    for (int index = 0; index < WORDS; index++) {
      words[first + index] = (buffer[2 * index] & 0xFF) | (buffer[2 * index + 1] << 8);
    }
    return true;
  }

  /** False if the call must be repeated when a key has come. */
  public boolean write(int drive, int sector, int[] words, int first) {
    for (int index = 0; index < WORDS; index++) {
      buffer[2 * index] = (byte) words[first + index];
      buffer[2 * index + 1] = (byte) (words[first + index] >> 8);
    }
    return transfer(drive, sector, true);
  }

  private boolean transfer(int drive, int sector, boolean writes) {
    Terminal terminal = peripherals.terminal();
    if (awaitsKey) {
      if (!terminal.hasKey()) {
        return false;
      }
      terminal.takeKey();
      show(terminal, "\r\n");
    }
    awaitsKey = !attempt(drive, sector, writes);
    if (awaitsKey) {
      show(terminal, "\r\ndisk error push return to continue");
    }
    return !awaitsKey;
  }

  private boolean attempt(int number, int sector, boolean writes) {
    // The controller takes one bit of the drive's number.
    Drive drive = peripherals.drive(number & 1);
    if (sector < 0 || sector >= COUNT || drive.medium().isEmpty()) {
      return false;
    }
    Medium medium = drive.medium().get();
    try {
      if (!writes) {
        medium.read(Medium.trackOf(sector), Medium.sectorOf(sector), buffer);
      } else if (medium.isWriteProtected()) {
        return false;
      } else {
        medium.write(Medium.trackOf(sector), Medium.sectorOf(sector), buffer);
      }
    } catch (IOException unusable) {
      return false;
    }
    drive.countTransfer();
    return true;
  }

  public static void show(Terminal terminal, String text) {
    for (int index = 0; index < text.length(); index++) {
      terminal.display(text.charAt(index));
    }
  }
}
