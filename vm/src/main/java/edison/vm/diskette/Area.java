package edison.vm.diskette;

/** The fixed regions of a diskette, in the order of their logical sectors. */
public enum Area {
  UNUSED(0, 10),
  MAP(10, 4),
  CATALOG(14, 12),
  KERNEL(26, 64),
  SYSTEM(90, 128),
  FILES(218, Geometry.FILE_PAGES * Geometry.SECTORS_PER_PAGE);

  private final int firstSector;
  private final int sectors;

  Area(int firstSector, int sectors) {
    this.firstSector = firstSector;
    this.sectors = sectors;
  }

  /** The area that a logical sector lies in. */
  public static Area of(int logicalSector) {
    for (Area area : values()) {
      if (logicalSector >= area.firstSector && logicalSector < area.firstSector + area.sectors) {
        return area;
      }
    }
    throw new IllegalArgumentException("a diskette has no sector " + logicalSector);
  }

  public int firstSector() {
    return firstSector;
  }

  public int sectors() {
    return sectors;
  }

  public int words() {
    return sectors * Geometry.SECTOR_WORDS;
  }
}
