package edison.vm.device;

import java.io.IOException;

/** An 8-inch diskette as a drive sees it: tracks from 0, sectors from 1. */
public interface Medium {
  int TRACKS = 77;
  int SECTORS_PER_TRACK = 26;
  int SECTOR_BYTES = 128;

  boolean isWriteProtected();

  /** The size of a sector: {@link #SECTOR_BYTES} in single density, and twice that in double. */
  default int sectorBytes() {
    return SECTOR_BYTES;
  }

  /** Copies a physical sector into the first {@link #sectorBytes} of {@code buffer}. */
  void read(int track, int sector, byte[] buffer) throws IOException;

  /** Replaces a physical sector by the first {@link #sectorBytes} of {@code buffer}. */
  void write(int track, int sector, byte[] buffer) throws IOException;

  /** The track that holds a logical sector, the numbering that all Edison software uses. */
  static int trackOf(int logicalSector) {
    return logicalSector / SECTORS_PER_TRACK;
  }

  /** The physical sector of a logical one: every third, so that the processor can keep up. */
  static int sectorOf(int logicalSector) {
    return 3 * logicalSector % SECTORS_PER_TRACK + 1;
  }
}
