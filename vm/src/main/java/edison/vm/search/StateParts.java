package edison.vm.search;

import edison.vm.core.memory.Words;

/**
 * Numbers the different parts of states. A long part is kept as the numbers of its pages, so that a
 * change to one element of a large array does not cost a copy of the array.
 */
final class StateParts {
  static final int UNKNOWN = -1;

  private static final int PAGE_WORDS = 64;

  /** A part of one page has twice the number of that, and a longer one an odd number. */
  private final Interner pages = new Interner();

  private final Interner pageLists = new Interner();
  private final int[] page = new int[PAGE_WORDS];
  private final Words list = new Words();

  /**
   * It is quicker to compare with a similar part, which may be {@link #UNKNOWN}, than to search.
   */
  int numberOf(Words part, int similar) {
    if (part.length() <= PAGE_WORDS) {
      boolean isSame =
          similar != UNKNOWN
              && !isLong(similar)
              && pages.matches(similar / 2, part.array(), 0, part.length());
      return isSame ? similar : 2 * pages.intern(part.array(), part.length());
    }
    int similarPages = similar != UNKNOWN && isLong(similar) ? pageLists.length(similar / 2) : 0;
    list.clear();
    for (int first = 0; first < part.length(); first += PAGE_WORDS) {
      int length = Math.min(PAGE_WORDS, part.length() - first);
      int likely = list.length() < similarPages ? pageOf(similar, list.length()) : UNKNOWN;
      if (likely != UNKNOWN && pages.matches(likely, part.array(), first, length)) {
        list.add(likely);
      } else {
        System.arraycopy(part.array(), first, page, 0, length);
        list.add(pages.intern(page, length));
      }
    }
    return 2 * pageLists.intern(list.array(), list.length()) + 1;
  }

  void copy(int number, Words into) {
    if (!isLong(number)) {
      copyPage(number / 2, into);
      return;
    }
    for (int index = 0; index < pageLists.length(number / 2); index++) {
      copyPage(pageOf(number, index), into);
    }
  }

  long bytes() {
    return pages.bytes() + pageLists.bytes();
  }

  private void copyPage(int number, Words into) {
    into.addAll(pages.chunk(number), pages.start(number), pages.length(number));
  }

  private int pageOf(int number, int index) {
    return pageLists.chunk(number / 2)[pageLists.start(number / 2) + index];
  }

  private static boolean isLong(int number) {
    return number % 2 == 1;
  }
}
