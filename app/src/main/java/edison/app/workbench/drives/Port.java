package edison.app.workbench.drives;

import edison.vm.device.Medium;
import edison.vm.diskette.Area;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Geometry;
import edison.vm.diskette.MemoryMedium;
import java.io.IOException;
import java.util.BitSet;

/**
 * One machine's way into a drive. Once the window has changed the diskette, the machine can neither
 * write to it nor read its files until it has read the whole map and catalog again. Whatever a
 * program does, therefore, an old catalog is never written over a newer one.
 */
final class Port implements Medium {
  private static final int DIRECTORY_START = Area.MAP.firstSector();
  private static final int DIRECTORY_END = Area.CATALOG.firstSector() + Area.CATALOG.sectors();

  /** The 1982 system reads both catalogs as it starts, so an empty drive shows it a blank one. */
  private static final Medium BLANK = new MemoryMedium(Diskette.empty());

  private final Slot slot;
  private final BitSet outdated = new BitSet();
  private long transfers;
  private boolean unplugged;

  Port(Slot slot) {
    this.slot = slot;
  }

  /** Whether the machine may have a copy of the map and catalog. */
  boolean isUsed() {
    return transfers > 0;
  }

  long transfers() {
    return transfers;
  }

  boolean isOutdated() {
    return !outdated.isEmpty();
  }

  void outdate() {
    outdated.set(DIRECTORY_START, DIRECTORY_END);
  }

  /** Notes that the system has let go of its copy. */
  void trust() {
    outdated.clear();
  }

  void unplug() {
    unplugged = true;
  }

  @Override
  public boolean isWriteProtected() {
    return unplugged
        || isOutdated()
        || slot.image().map(image -> image.mounted().isWriteProtected()).orElse(true);
  }

  @Override
  public void read(int track, int sector, byte[] buffer) throws IOException {
    int logical = Geometry.logicalSector(track, sector);
    if (isOutdated() && Area.of(logical) == Area.FILES) {
      throw new IOException("the diskette has been changed since its catalog was read");
    }
    slot.image().map(Medium.class::cast).orElse(BLANK).read(track, sector, buffer);
    outdated.clear(logical);
    transfers++;
  }

  @Override
  public void write(int track, int sector, byte[] buffer) throws IOException {
    if (isWriteProtected()) {
      throw new IOException("the diskette is write-protected");
    }
    slot.image().orElseThrow().write(track, sector, buffer);
    transfers++;
    slot.noteWritten(Geometry.logicalSector(track, sector));
  }
}
