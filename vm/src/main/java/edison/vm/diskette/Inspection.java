package edison.vm.diskette;

import static edison.vm.diskette.Geometry.FIRST_FILE_PAGE;
import static edison.vm.diskette.Geometry.LAST_PAGE;

import edison.vm.diskette.Finding.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Checks a diskette's map and catalog against each other, and against what its image lacks. */
final class Inspection {
  private static final int NUMBERS_SHOWN = 8;

  private final Sectors sectors;
  private final DiskMap map;
  private final List<Chain> chains = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  private Inspection(Sectors sectors) {
    this.sectors = sectors;
    map = DiskMap.readFrom(sectors);
    for (CatalogEntry entry : Catalog.readFrom(sectors).entries()) {
      chains.add(Chain.of(entry, map));
    }
  }

  static List<Finding> of(Sectors sectors) {
    Inspection inspection = new Inspection(sectors);
    if (!inspection.lacksDirectory()) {
      // Lost sectors come first, as they may be the cause of all the rest.
      inspection.checkSurface();
      inspection.checkDirectory();
    }
    return List.copyOf(inspection.findings);
  }

  /** What is wrong with map and catalog as they stand, however well they were read. */
  static List<Finding> ofDirectory(Sectors sectors) {
    Inspection inspection = new Inspection(sectors);
    inspection.checkDirectory();
    return List.copyOf(inspection.findings);
  }

  /** Whether any sector past the end of the image holds part of a file, the directory or system. */
  static boolean missesSectorsInUse(Sectors sectors) {
    if (isBlank(sectors)) {
      return false;
    }
    Inspection inspection = new Inspection(sectors);
    inspection.checkSurface();
    return !inspection.findings.isEmpty();
  }

  private boolean lacksDirectory() {
    List<Integer> directory = directorySectors(Area.CATALOG.sectors());
    if (select(directory, SectorState.UNAVAILABLE::equals).cardinality() == directory.size()) {
      report(Kind.UNREADABLE_SECTORS, ForeignImages.NO_TRACK_0);
    } else if (isBlank(sectors) && select(directory, SectorState::isUnreadable).isEmpty()) {
      String hint = ", though it has a system: track 0 is blank, or missing from the image";
      report(
          Kind.NOT_FORMATTED,
          "the diskette is not formatted" + (Evidence.hasSystem(sectors) ? hint : ""));
    }
    return !findings.isEmpty();
  }

  private void checkDirectory() {
    checkCatalog();
    checkChains();
    checkMap();
    checkLostPages();
  }

  /** Whether map and catalog hold one value throughout, as a new diskette's sectors do. */
  static boolean isBlank(Sectors sectors) {
    short[] words = sectors.read(Area.MAP.firstSector(), Area.MAP.words() + Area.CATALOG.words());
    for (short word : words) {
      if (word != words[0]) {
        return false;
      }
    }
    return true;
  }

  private void checkCatalog() {
    int count = Catalog.recordedCount(sectors);
    if (!Catalog.isPossibleCount(count)) {
      report(
          Kind.WRONG_FILE_COUNT,
          "the catalog claims " + count + " files; it seems to hold " + chains.size());
    }
    Set<FileName> names = new HashSet<>();
    for (Chain chain : chains) {
      if (!names.add(chain.entry().name())) {
        report(Kind.DUPLICATE_NAME, chain, "an earlier file has the same name");
      }
    }
  }

  private void checkChains() {
    for (int i = 0; i < chains.size(); i++) {
      checkChain(chains.get(i));
      for (Chain earlier : chains.subList(0, i)) {
        checkApart(earlier, chains.get(i));
      }
    }
  }

  private void checkChain(Chain chain) {
    CatalogEntry entry = chain.entry();
    if (!entry.hasPossibleLength()) {
      String length = entry.pages() + " pages, with " + entry.lastWords() + " words in the last";
      report(Kind.IMPOSSIBLE_LENGTH, chain, "its length is impossible: " + length);
    } else if (chain.loops()) {
      report(Kind.LOOPED_CHAIN, chain, "its chain loops back to page " + chain.next() + at(chain));
    } else if (!chain.isComplete()) {
      report(Kind.SHORT_CHAIN, chain, "its chain is short: it " + ending(chain) + at(chain));
    } else if (!chain.isSound()) {
      report(Kind.LONG_CHAIN, chain, "its chain does not end: it " + ending(chain) + at(chain));
    }
  }

  private static String at(Chain chain) {
    return " after " + chain.pages().size() + " of " + Counts.of(chain.entry().pages(), "page");
  }

  private static String ending(Chain chain) {
    return switch (chain.next()) {
      case DiskMap.END -> "stops";
      case DiskMap.FREE -> "meets the mark of a free page";
      default -> "leads to page " + chain.next();
    };
  }

  private void checkApart(Chain first, Chain second) {
    BitSet shared = pagesOf(first);
    shared.and(pagesOf(second));
    if (!shared.isEmpty()) {
      List<FileName> names = List.of(first.entry().name(), second.entry().name());
      String description =
          names.get(0) + " and " + names.get(1) + " have shared " + numbers("page", shared);
      findings.add(new Finding(Kind.SHARED_PAGES, names, description));
    }
  }

  private void checkMap() {
    if (map.recordedFreeCount() != map.countFreePages()) {
      report(
          Kind.WRONG_FREE_COUNT,
          "the free count is "
              + map.recordedFreeCount()
              + ", but the map has "
              + Counts.of(map.countFreePages(), "free page"));
    }
    if (map.searchStart() < 1 || map.searchStart() > LAST_PAGE) {
      report(
          Kind.WRONG_SEARCH_START,
          "the search for a free page starts at " + map.searchStart() + ", outside 1 to 249");
    }
    BitSet reserved = new BitSet();
    for (int page = 1; page < FIRST_FILE_PAGE; page++) {
      reserved.set(page, map.link(page) == DiskMap.FREE);
    }
    if (!reserved.isEmpty()) {
      report(Kind.RESERVED_PAGES_FREE, "the map offers reserved " + numbers("page", reserved));
    }
  }

  /** A drive reads whole pages and the whole catalog, but only words in use can be missed. */
  private void checkSurface() {
    BitSet unreadable = select(directorySectors(Area.CATALOG.sectors()), SectorState::isUnreadable);
    if (!unreadable.isEmpty()) {
      report(Kind.UNREADABLE_SECTORS, "the map or catalog has " + unreadable(unreadable));
    }
    if (cutOff(directorySectors(Geometry.sectorsFor(Catalog.wordsFor(chains.size())))) > 0) {
      report(Kind.CUT_OFF, "the map or catalog runs past the end of the image");
    }
    chains.forEach(this::checkSurface);
    if (Evidence.hasSystem(sectors) || sectors.state(Area.SYSTEM.firstSector()).isUnreadable()) {
      checkSystem();
    }
  }

  private void checkSurface(Chain chain) {
    BitSet unreadable = select(chain.sectors(), SectorState::isUnreadable);
    if (!unreadable.isEmpty()) {
      report(Kind.UNREADABLE_SECTORS, chain, "it has " + unreadable(unreadable));
    }
    int missing = cutOff(chain.sectorsInUse());
    if (missing > 0) {
      String share = missing + " of its " + Counts.of(chain.sectorsInUse().size(), "sector");
      report(Kind.CUT_OFF, chain, "it runs past the end of the image, which lacks " + share);
    }
  }

  private void checkSystem() {
    int count = Area.KERNEL.sectors() + Math.max(1, Geometry.sectorsFor(sectors.systemWords()));
    List<Integer> system = range(Area.KERNEL.firstSector(), count);
    BitSet unreadable = select(system, SectorState::isUnreadable);
    if (!unreadable.isEmpty()) {
      report(Kind.UNREADABLE_SYSTEM, "the kernel or system has " + unreadable(unreadable));
    }
    if (cutOff(system) > 0) {
      report(Kind.CUT_OFF, "the system runs past the end of the image");
    }
  }

  private static List<Integer> directorySectors(int ofCatalog) {
    return range(Area.MAP.firstSector(), Area.MAP.sectors() + ofCatalog);
  }

  private static List<Integer> range(int first, int count) {
    return IntStream.range(first, first + count).boxed().toList();
  }

  private int cutOff(List<Integer> candidates) {
    return select(candidates, SectorState.CUT_OFF::equals).cardinality();
  }

  private BitSet select(List<Integer> candidates, Predicate<SectorState> condition) {
    BitSet selected = new BitSet();
    for (int sector : candidates) {
      selected.set(sector, condition.test(sectors.state(sector)));
    }
    return selected;
  }

  private static String unreadable(BitSet doubtful) {
    return numbers("sector", doubtful) + ", unreadable when the image was made";
  }

  private void checkLostPages() {
    BitSet lost = new BitSet();
    for (int page = FIRST_FILE_PAGE; page <= LAST_PAGE; page++) {
      lost.set(page, map.link(page) != DiskMap.FREE);
    }
    for (Chain chain : chains) {
      lost.andNot(pagesOf(chain));
    }
    if (!lost.isEmpty()) {
      String count = Counts.of(lost.cardinality(), "page");
      report(
          Kind.LOST_PAGES, count + " lost, neither free nor in a file: " + numbers("page", lost));
    }
  }

  private static BitSet pagesOf(Chain chain) {
    BitSet pages = new BitSet();
    for (int page : chain.pages()) {
      pages.set(page);
    }
    return pages;
  }

  private static String numbers(String thing, BitSet numbers) {
    int count = numbers.cardinality();
    String rest = count > NUMBERS_SHOWN ? " and " + (count - NUMBERS_SHOWN) + " more" : "";
    StringJoiner list = new StringJoiner(", ", thing + (count == 1 ? " " : "s "), rest);
    numbers.stream().limit(NUMBERS_SHOWN).forEach(number -> list.add(Integer.toString(number)));
    return list.toString();
  }

  private void report(Kind kind, String description) {
    findings.add(new Finding(kind, List.of(), description));
  }

  private void report(Kind kind, Chain chain, String description) {
    FileName name = chain.entry().name();
    findings.add(new Finding(kind, List.of(name), name + ": " + description));
  }
}
