package edison.vm.diskette;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The pages that the map gives a file. The walk visits no page twice, so it ends on any map.
 *
 * @param pages never more than the entry claims
 * @param next the link that follows them: {@link DiskMap#END} if all is well
 */
record Chain(CatalogEntry entry, List<Integer> pages, int next) {

  static Chain of(CatalogEntry entry, DiskMap map) {
    List<Integer> pages = new ArrayList<>();
    BitSet seen = new BitSet();
    int page = entry.firstPage();
    while (pages.size() < entry.pages() && Geometry.isFilePage(page) && !seen.get(page)) {
      seen.set(page);
      pages.add(page);
      page = map.link(page);
    }
    return new Chain(entry, List.copyOf(pages), page);
  }

  /** Whether every word of the file can be found. */
  boolean isComplete() {
    return entry.hasPossibleLength() && pages.size() == entry.pages();
  }

  boolean isSound() {
    return isComplete() && next == DiskMap.END;
  }

  /** The logical sectors of the pages, in the order of the file. */
  List<Integer> sectors() {
    List<Integer> sectors = new ArrayList<>();
    for (int page : pages) {
      for (int i = 0; i < Geometry.SECTORS_PER_PAGE; i++) {
        sectors.add(Geometry.firstSectorOf(page) + i);
      }
    }
    return sectors;
  }

  /** The same, without those after the file's last word. */
  List<Integer> sectorsInUse() {
    return isComplete() ? sectors().subList(0, Geometry.sectorsFor(entry.length())) : sectors();
  }

  boolean loops() {
    return pages.contains(next);
  }
}
