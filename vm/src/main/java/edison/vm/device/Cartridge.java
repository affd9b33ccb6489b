package edison.vm.device;

import java.util.Arrays;

/** An RK05 disk. An image may lack the three spare cylinders, and grows if one is written. */
public final class Cartridge extends DiskImage {
  public static final int BLOCK_BYTES = 512;

  static final int SECTORS_PER_TRACK = 12;
  static final int BLOCKS = 203 * 2 * SECTORS_PER_TRACK;
  static final int BYTES = BLOCKS * BLOCK_BYTES;
  static final int BYTES_WITHOUT_SPARES = 200 * 2 * SECTORS_PER_TRACK * BLOCK_BYTES;

  Cartridge(byte[] bytes) {
    super(bytes);
  }

  @Override
  public void insertInto(Peripherals peripherals, int drive) {
    peripherals.insertCartridge(drive, this);
  }

  /** Copies a block into the first {@link #BLOCK_BYTES} of {@code buffer}. */
  public void read(int block, byte[] buffer) {
    if (block * BLOCK_BYTES < size()) {
      copyOut(block * BLOCK_BYTES, buffer, BLOCK_BYTES);
    } else {
      Arrays.fill(buffer, 0, BLOCK_BYTES, (byte) 0);
    }
  }

  void write(int block, byte[] buffer) {
    if (block * BLOCK_BYTES >= size()) {
      grow(BYTES);
    }
    copyIn(block * BLOCK_BYTES, buffer, BLOCK_BYTES);
  }
}
