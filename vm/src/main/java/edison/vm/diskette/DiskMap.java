package edison.vm.diskette;

import static edison.vm.diskette.Geometry.FILE_PAGES;
import static edison.vm.diskette.Geometry.FIRST_FILE_PAGE;
import static edison.vm.diskette.Geometry.LAST_PAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A working copy of the table that chains each file's pages and marks the free ones. */
final class DiskMap {
  /** The link of a page that is in no file. */
  static final int FREE = 32767;

  /** The link of a file's last page. */
  static final int END = 0;

  private static final int FREE_COUNT = 0;
  private static final int SEARCH_START = 1;

  private final short[] words;

  private DiskMap(short[] words) {
    this.words = words;
  }

  static DiskMap allFree() {
    DiskMap map = new DiskMap(new short[indexOf(LAST_PAGE) + 1]);
    Arrays.fill(map.words, indexOf(FIRST_FILE_PAGE), map.words.length, (short) FREE);
    map.words[FREE_COUNT] = FILE_PAGES;
    map.words[SEARCH_START] = FIRST_FILE_PAGE;
    return map;
  }

  static DiskMap readFrom(Sectors sectors) {
    return new DiskMap(Arrays.copyOf(sectors.read(Area.MAP), indexOf(LAST_PAGE) + 1));
  }

  void writeTo(Sectors sectors) {
    sectors.write(Area.MAP, words);
  }

  int recordedFreeCount() {
    return words[FREE_COUNT];
  }

  int searchStart() {
    return words[SEARCH_START];
  }

  int link(int page) {
    return words[indexOf(page)];
  }

  int countFreePages() {
    int free = 0;
    for (int page = FIRST_FILE_PAGE; page <= LAST_PAGE; page++) {
      free += link(page) == FREE ? 1 : 0;
    }
    return free;
  }

  /** Takes and chains the pages that the 1982 system would choose. There must be enough. */
  List<Integer> allocate(int count) {
    List<Integer> pages = new ArrayList<>();
    for (int page = searchStart(); pages.size() < count; page = page % LAST_PAGE + 1) {
      if (link(page) == FREE) {
        pages.add(page);
        words[SEARCH_START] = (short) page;
      }
    }
    chain(pages);
    return pages;
  }

  /** Links the pages in this order, taking those that are free. */
  void chain(List<Integer> pages) {
    for (int i = 0; i < pages.size(); i++) {
      words[indexOf(pages.get(i))] = (short) (i + 1 < pages.size() ? pages.get(i + 1) : END);
    }
    words[FREE_COUNT] = (short) countFreePages();
  }

  void release(List<Integer> pages) {
    for (int page : pages) {
      words[indexOf(page)] = FREE;
      words[SEARCH_START] = FIRST_FILE_PAGE;
    }
    words[FREE_COUNT] = (short) countFreePages();
  }

  private static int indexOf(int page) {
    return 1 + page;
  }
}
