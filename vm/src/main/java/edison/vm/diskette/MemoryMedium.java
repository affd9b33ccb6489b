package edison.vm.diskette;

import edison.vm.device.Medium;

/** Puts a diskette that is in no file into a drive. The machine writes straight into it. */
public record MemoryMedium(Diskette diskette) implements Medium {
  @Override
  public boolean isWriteProtected() {
    return false;
  }

  @Override
  public void read(int track, int sector, byte[] buffer) {
    byte[] bytes = diskette.sectors().bytes(Geometry.logicalSector(track, sector));
    System.arraycopy(bytes, 0, buffer, 0, SECTOR_BYTES);
  }

  @Override
  public void write(int track, int sector, byte[] buffer) {
    diskette.sectors().setBytes(Geometry.logicalSector(track, sector), buffer);
  }
}
