package edison.vm.diskette;

import static edison.vm.diskette.Geometry.FILE_PAGES;
import static edison.vm.diskette.Geometry.FIRST_FILE_PAGE;
import static edison.vm.diskette.Geometry.LAST_PAGE;

/**
 * How far some sectors look like an Edison diskette, however damaged. The format has no label, so
 * the evidence is a map or a catalog that mostly makes sense.
 */
final class Evidence {
  /** A name and three numbers come about by chance far less often than a link. */
  private static final int ENTRY_WEIGHT = 8;

  /** More than all else together. */
  private static final int CONSISTENCY_WEIGHT = 2 * FILE_PAGES + Geometry.MAX_FILES * ENTRY_WEIGHT;

  private Evidence() {}

  static boolean isEdison(Sectors sectors) {
    Catalog catalog = Catalog.readFrom(sectors);
    return 2 * plausibleLinks(DiskMap.readFrom(sectors)) > FILE_PAGES
        || 2 * plausibleEntries(catalog) > catalog.entries().size();
  }

  /** Of two readings of one file, the right one weighs more. */
  static int weight(Sectors sectors) {
    DiskMap map = DiskMap.readFrom(sectors);
    Catalog catalog = Catalog.readFrom(sectors);
    int chained = 0;
    for (CatalogEntry entry : catalog.entries()) {
      Chain chain = Chain.of(entry, map);
      chained += chain.isSound() ? chain.pages().size() : 0;
    }
    boolean consistent = Inspection.ofDirectory(sectors).stream().noneMatch(Finding::isDamage);
    return plausibleLinks(map)
        + Math.min(chained, FILE_PAGES)
        + ENTRY_WEIGHT * plausibleEntries(catalog)
        + (consistent ? CONSISTENCY_WEIGHT : 0);
  }

  /** Whether the system area starts with a name and the length of an object file. */
  static boolean hasSystem(Sectors sectors) {
    return sectors.systemWords() > 0 && FileName.ofWords(sectors.read(Area.SYSTEM), 0).canBeTyped();
  }

  /** A link of 0 is valid too, but is no evidence: blank sectors are full of them. */
  private static int plausibleLinks(DiskMap map) {
    int plausible = 0;
    for (int page = FIRST_FILE_PAGE; page <= LAST_PAGE; page++) {
      plausible += map.link(page) == DiskMap.FREE || Geometry.isFilePage(map.link(page)) ? 1 : 0;
    }
    return plausible;
  }

  private static int plausibleEntries(Catalog catalog) {
    int plausible = 0;
    for (CatalogEntry entry : catalog.entries()) {
      plausible += entry.isPlausible() && entry.name().canBeTyped() ? 1 : 0;
    }
    return plausible;
  }
}
