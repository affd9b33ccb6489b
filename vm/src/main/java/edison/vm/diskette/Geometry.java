package edison.vm.diskette;

import edison.vm.device.Medium;

/** The shape of an 8-inch single-density diskette, and where Edison keeps things on it. */
public final class Geometry {
  public static final int TRACKS = Medium.TRACKS;
  public static final int SECTORS_PER_TRACK = Medium.SECTORS_PER_TRACK;
  public static final int SECTORS = TRACKS * SECTORS_PER_TRACK;
  public static final int SECTOR_BYTES = Medium.SECTOR_BYTES;
  public static final int SECTOR_WORDS = SECTOR_BYTES / 2;
  public static final int IMAGE_BYTES = SECTORS * SECTOR_BYTES;

  public static final int SECTORS_PER_PAGE = 8;
  public static final int PAGE_WORDS = SECTORS_PER_PAGE * SECTOR_WORDS;
  public static final int FIRST_FILE_PAGE = 27;
  public static final int LAST_PAGE = 249;
  public static final int FILE_PAGES = LAST_PAGE - FIRST_FILE_PAGE + 1;
  public static final int MAX_FILES = 47;

  /** Undoes the interleave of {@link Medium#sectorOf}: 3 * 9 = 1, modulo 26. */
  private static final int INVERSE_INTERLEAVE = 9;

  /** Page 0 starts at this logical sector, which puts the kernel at the start of track 1. */
  private static final int PAGE_ORIGIN = 2;

  private Geometry() {}

  /** The logical number of the sector that a drive knows by track and physical number. */
  public static int logicalSector(int track, int physicalSector) {
    return track * SECTORS_PER_TRACK
        + INVERSE_INTERLEAVE * (physicalSector - 1) % SECTORS_PER_TRACK;
  }

  /** The first of a page's eight logical sectors. */
  public static int firstSectorOf(int page) {
    return page * SECTORS_PER_PAGE + PAGE_ORIGIN;
  }

  /** The page that a logical sector belongs to; -1 for the two sectors before page 0. */
  public static int pageOf(int logicalSector) {
    return Math.floorDiv(logicalSector - PAGE_ORIGIN, SECTORS_PER_PAGE);
  }

  /** Whether a file may use this page. */
  public static boolean isFilePage(int page) {
    return page >= FIRST_FILE_PAGE && page <= LAST_PAGE;
  }

  /** How many sectors it takes to hold so many words. */
  static int sectorsFor(int words) {
    return (words + SECTOR_WORDS - 1) / SECTOR_WORDS;
  }

  /** Where a logical sector starts in a raw image. */
  static int offsetOf(int logicalSector) {
    int position =
        Medium.trackOf(logicalSector) * SECTORS_PER_TRACK + Medium.sectorOf(logicalSector) - 1;
    return position * SECTOR_BYTES;
  }
}
