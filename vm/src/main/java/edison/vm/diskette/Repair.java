package edison.vm.diskette;

import static edison.vm.diskette.Geometry.PAGE_WORDS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A mended copy of a diskette. Each file keeps the pages that can still be found, a page that two
 * files claim is copied, and the map is made anew.
 */
public final class Repair {
  private final Sectors sectors;
  private final ImageForm form;
  private final DiskMap map = DiskMap.allFree();
  private final Catalog catalog = new Catalog();
  private final Set<Integer> ownedPages = new HashSet<>();
  private final Set<FileName> names = new HashSet<>();
  private final List<String> changes = new ArrayList<>();

  Repair(Sectors damaged, ImageForm form) {
    this.form = form;
    sectors = damaged.copy();
    List<Chain> chains = chainsOf(damaged);
    for (Chain chain : chains) {
      // Every page of every file is taken first, so that no copy lands on one.
      map.chain(chain.pages());
      names.add(chain.entry().name());
    }
    chains.forEach(this::keep);
    for (Chain chain : chains) {
      map.release(chain.pages().stream().filter(page -> !ownedPages.contains(page)).toList());
    }
    map.writeTo(sectors);
    catalog.writeTo(sectors);
    sectors.dismissDoubts();
  }

  /** The consistent diskette. */
  public Diskette diskette() {
    return new Diskette(sectors.copy(), form);
  }

  /** What happened to files, a sentence for each change. */
  public List<String> changes() {
    return List.copyOf(changes);
  }

  /** Sound files come first, so that they are the ones to keep a contested name or page. */
  private static List<Chain> chainsOf(Sectors damaged) {
    DiskMap oldMap = DiskMap.readFrom(damaged);
    return Catalog.readFrom(damaged).entries().stream()
        .map(entry -> Chain.of(entry, oldMap))
        .sorted(Comparator.comparing(chain -> !chain.isSound()))
        .toList();
  }

  private void keep(Chain chain) {
    CatalogEntry old = chain.entry();
    if (chain.pages().isEmpty() && !chain.isSound() && !old.name().canBeTyped()) {
      changes.add(old.name() + ": removed, since it has neither a proper name nor pages");
      return;
    }
    Chain left = beforeTheCut(chain);
    noteUnreadable(left);
    List<Integer> pages = pagesOfItsOwn(left);
    map.chain(pages);
    int firstPage = pages.isEmpty() ? 0 : pages.get(0);
    CatalogEntry entry =
        new CatalogEntry(
            uniqueName(old.name()),
            firstPage,
            pages.size(),
            lastWords(left.entry(), pages),
            old.isProtected());
    catalog.add(entry);
    if (entry.length() != old.length()) {
      changes.add(
          old.name() + ": now " + Counts.of(entry.length(), "word") + ", not " + old.length());
    }
  }

  /** A file ends where the first of its sectors is cut off, so that no zeros pass for its words. */
  private Chain beforeTheCut(Chain chain) {
    List<Integer> used = chain.sectorsInUse();
    for (int kept = 0; kept < used.size(); kept++) {
      if (sectors.state(used.get(kept)) == SectorState.CUT_OFF) {
        int words = kept * Geometry.SECTOR_WORDS;
        int pages = (words + PAGE_WORDS - 1) / PAGE_WORDS;
        CatalogEntry old = chain.entry();
        int lastWords = words - (pages - 1) * PAGE_WORDS;
        return new Chain(
            new CatalogEntry(old.name(), old.firstPage(), pages, lastWords, old.isProtected()),
            chain.pages().subList(0, pages),
            DiskMap.END);
      }
    }
    return chain;
  }

  private void noteUnreadable(Chain chain) {
    List<Integer> unreadable =
        chain.sectorsInUse().stream().filter(at -> sectors.state(at).isUnreadable()).toList();
    if (!unreadable.isEmpty()) {
      String count = Counts.of(unreadable.size(), "unreadable sector");
      changes.add(chain.entry().name() + ": keeps " + count + ", whose words may be wrong");
    }
  }

  private List<Integer> pagesOfItsOwn(Chain chain) {
    List<Integer> pages = new ArrayList<>();
    int copied = 0;
    for (int page : chain.pages()) {
      if (ownedPages.add(page)) {
        pages.add(page);
      } else if (map.countFreePages() > 0) {
        int copy = map.allocate(1).get(0);
        sectors.writePage(copy, sectors.readPage(page));
        pages.add(copy);
        copied++;
      } else {
        break;
      }
    }
    if (copied > 0) {
      changes.add(chain.entry().name() + ": given a copy of " + Counts.of(copied, "shared page"));
    }
    return pages;
  }

  private static int lastWords(CatalogEntry old, List<Integer> pages) {
    if (pages.isEmpty()) {
      return 0;
    }
    return pages.size() == old.pages() && old.hasPossibleLength() ? old.lastWords() : PAGE_WORDS;
  }

  private FileName uniqueName(FileName name) {
    if (catalog.find(name).isEmpty()) {
      return name;
    }
    int number = 2;
    while (!names.add(name.numbered(number))) {
      number++;
    }
    changes.add(name + ": the second file of this name is now " + name.numbered(number));
    return name.numbered(number);
  }
}
