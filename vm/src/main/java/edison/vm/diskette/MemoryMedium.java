package edison.vm.diskette;

import edison.vm.device.Medium;

/** Puts a diskette that is in no file into a drive. The machine writes straight into it. */
public record MemoryMedium(Diskette diskette) implements Medium {
  @Override
  public boolean isWriteProtected() {
    return false;
  }

  @Override
  public void read(int track, int sector, byte[] buffer) throws DisketteException {
    int logical = Geometry.logicalSector(track, sector);
    System.arraycopy(diskette.sectors().bytes(logical), 0, buffer, 0, SECTOR_BYTES);
    if (diskette.sectors().state(logical).isUnreadable()) {
      throw new DisketteException(
          DisketteException.Reason.DAMAGED,
          "sector " + logical + " was unreadable when the image was made");
    }
  }

  @Override
  public void write(int track, int sector, byte[] buffer) {
    diskette.sectors().set(Geometry.logicalSector(track, sector), buffer, SectorState.SOUND);
  }
}
