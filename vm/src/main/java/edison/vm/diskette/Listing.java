package edison.vm.diskette;

import java.util.Locale;

/** The listing that the 1982 command {@code list} shows, without its pauses. */
public final class Listing {
  /** The system shows a length in words only where it fits an Edison integer. */
  private static final int MOST_PAGES_WITH_WORDS = 63;

  private Listing() {}

  public static String of(Diskette diskette) {
    StringBuilder listing = new StringBuilder("\n");
    int used = 0;
    for (CatalogEntry entry : diskette.entries()) {
      listing.append(line(entry)).append('\n');
      used += entry.pages();
    }
    return listing
        + String.format(
            Locale.ROOT,
            "\n%5d entries\n%5d pages used\n%5d pages available\n",
            diskette.entries().size(),
            used,
            Geometry.FILE_PAGES - used);
  }

  private static String line(CatalogEntry entry) {
    String protection = entry.isProtected() ? "protected" : "unprotected";
    String line =
        String.format(Locale.ROOT, "%-12s %-11s%4d pages", entry.name(), protection, entry.pages());
    return entry.pages() >= 1 && entry.pages() <= MOST_PAGES_WITH_WORDS
        ? line + String.format(Locale.ROOT, "%7d words", entry.length())
        : line;
  }
}
