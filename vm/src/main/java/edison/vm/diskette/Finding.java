package edison.vm.diskette;

import java.util.List;

/**
 * One thing that is wrong with a diskette.
 *
 * @param files the files that it concerns, if any
 * @param description a sentence for the user, with the numbers
 */
public record Finding(Kind kind, List<FileName> files, String description) {

  /** The ways in which a diskette can be wrong. */
  public enum Kind {
    NOT_FORMATTED,
    WRONG_FILE_COUNT,
    DUPLICATE_NAME,
    IMPOSSIBLE_LENGTH,
    LOOPED_CHAIN,
    SHORT_CHAIN,
    LONG_CHAIN,
    SHARED_PAGES,
    WRONG_FREE_COUNT,
    WRONG_SEARCH_START,
    RESERVED_PAGES_FREE,
    UNREADABLE_SECTORS,
    LOST_PAGES
  }

  public Finding {
    files = List.copyOf(files);
  }

  /** Lost pages only waste space, and the 1982 system leaves some itself; all else is damage. */
  public boolean isDamage() {
    return kind != Kind.LOST_PAGES;
  }
}
