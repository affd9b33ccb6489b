package edison.app.workbench.diskettes;

import edison.vm.diskette.Area;
import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Geometry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What one page of a diskette is used for. */
sealed interface PageUse {
  String description();

  /** A page that is in no file. */
  enum Other implements PageUse {
    UNUSED("not used"),
    DIRECTORY("map and catalog"),
    KERNEL("kernel area"),
    SYSTEM("system area"),
    FREE("free"),
    LOST("lost: neither free nor in a file");

    private final String description;

    Other(String description) {
      this.description = description;
    }

    @Override
    public String description() {
      return description;
    }
  }

  /**
   * A page of a file.
   *
   * @param fileNumber the file's place among those on the diskette, by its first page, from 0
   * @param place the page's place in the file, from 1
   */
  record InFile(CatalogEntry file, int fileNumber, int place) implements PageUse {
    @Override
    public String description() {
      return "%s, page %s of %s".formatted(file.name(), place, file.pages());
    }
  }

  /** The use of every page, from page 0. */
  static List<PageUse> of(Diskette diskette) {
    List<PageUse> uses = new ArrayList<>();
    for (int page = 0; page <= Geometry.LAST_PAGE; page++) {
      uses.add(
          switch (Area.of(Geometry.firstSectorOf(page))) {
            case UNUSED -> Other.UNUSED;
            case MAP, CATALOG -> Other.DIRECTORY;
            case KERNEL -> Other.KERNEL;
            case SYSTEM -> Other.SYSTEM;
            case FILES -> diskette.isFree(page) ? Other.FREE : Other.LOST;
          });
    }
    List<CatalogEntry> files =
        diskette.entries().stream().sorted(Comparator.comparing(CatalogEntry::firstPage)).toList();
    for (int number = 0; number < files.size(); number++) {
      List<Integer> pages = diskette.pagesOf(files.get(number));
      for (int index = 0; index < pages.size(); index++) {
        uses.set(pages.get(index), new InFile(files.get(number), number, index + 1));
      }
    }
    return List.copyOf(uses);
  }
}
