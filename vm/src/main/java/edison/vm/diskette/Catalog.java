package edison.vm.diskette;

import static edison.vm.diskette.Geometry.MAX_FILES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A working copy of a diskette's list of files. */
final class Catalog {
  private static final int ENTRY_WORDS = 16;
  private static final int FIRST_PAGE = 12;
  private static final int PAGES = 13;
  private static final int LAST_WORDS = 14;
  private static final int PROTECTED = 15;

  private final List<CatalogEntry> entries = new ArrayList<>();

  /** Reads the catalog. If its count is impossible, every plausible entry is taken for a file. */
  static Catalog readFrom(Sectors sectors) {
    short[] words = sectors.read(Area.CATALOG);
    boolean counted = isPossibleCount(words[0]);
    Catalog catalog = new Catalog();
    for (int slot = 0; slot < (counted ? words[0] : MAX_FILES); slot++) {
      CatalogEntry entry = entryAt(words, 1 + slot * ENTRY_WORDS);
      if (counted || (entry.isPlausible() && !catalog.entries.contains(entry))) {
        catalog.entries.add(entry);
      }
    }
    return catalog;
  }

  static int recordedCount(Sectors sectors) {
    return sectors.read(Area.CATALOG)[0];
  }

  /** How many words the count and the entries take. */
  static int wordsFor(int files) {
    return 1 + files * ENTRY_WORDS;
  }

  static boolean isPossibleCount(int count) {
    return count >= 0 && count <= MAX_FILES;
  }

  private static CatalogEntry entryAt(short[] words, int at) {
    return new CatalogEntry(
        FileName.ofWords(words, at),
        words[at + FIRST_PAGE],
        words[at + PAGES],
        words[at + LAST_WORDS],
        words[at + PROTECTED] != 0);
  }

  void writeTo(Sectors sectors) {
    short[] words = new short[Area.CATALOG.words()];
    words[0] = (short) entries.size();
    int at = 1;
    for (CatalogEntry entry : entries) {
      System.arraycopy(entry.name().words(), 0, words, at, FileName.LENGTH);
      words[at + FIRST_PAGE] = (short) entry.firstPage();
      words[at + PAGES] = (short) entry.pages();
      words[at + LAST_WORDS] = (short) entry.lastWords();
      words[at + PROTECTED] = (short) (entry.isProtected() ? 1 : 0);
      at += ENTRY_WORDS;
    }
    sectors.write(Area.CATALOG, words);
  }

  List<CatalogEntry> entries() {
    return List.copyOf(entries);
  }

  boolean isFull() {
    return entries.size() == MAX_FILES;
  }

  Optional<CatalogEntry> find(FileName name) {
    for (CatalogEntry entry : entries) {
      if (entry.name().equals(name)) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  /** Enters a file before the first greater name, which keeps a sorted catalog sorted. */
  void add(CatalogEntry entry) {
    int place = 0;
    while (place < entries.size() && entries.get(place).name().compareTo(entry.name()) < 0) {
      place++;
    }
    entries.add(place, entry);
  }

  void remove(CatalogEntry entry) {
    entries.remove(entry);
  }

  void setProtection(CatalogEntry entry, boolean protect) {
    entries.set(entries.indexOf(entry), entry.withProtection(protect));
  }
}
