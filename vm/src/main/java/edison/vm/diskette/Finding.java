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
    CUT_OFF,
    UNREADABLE_SYSTEM,
    LOST_PAGES
  }

  public Finding {
    files = List.copyOf(files);
  }

  /** Lost pages only waste space, and the 1982 system leaves some itself; all else is damage. */
  public boolean isDamage() {
    return kind != Kind.LOST_PAGES;
  }

  /** Whether the image lacks something that was on the diskette. A raw copy cannot show that. */
  public boolean isLossOfSectors() {
    return kind == Kind.UNREADABLE_SECTORS
        || kind == Kind.CUT_OFF
        || kind == Kind.UNREADABLE_SYSTEM;
  }

  /** Whether it may touch the content of this file. */
  public boolean concerns(FileName file) {
    return files.contains(file) || (files.isEmpty() && isLossOfSectors() && preventsChange());
  }

  /** Files do not depend on the system, which on a data diskette is only a leftover. */
  boolean preventsChange() {
    return isDamage() && kind != Kind.UNREADABLE_SYSTEM;
  }
}
