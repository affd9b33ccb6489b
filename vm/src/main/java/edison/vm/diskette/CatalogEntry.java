package edison.vm.diskette;

/**
 * What the catalog says of one file. On a damaged diskette the numbers may be anything.
 *
 * @param firstPage 0 for an empty file
 * @param lastWords the words used in the last page; 0 for an empty file
 */
public record CatalogEntry(
    FileName name, int firstPage, int pages, int lastWords, boolean isProtected) {

  /** The length of the file in words. */
  public int length() {
    return pages <= 0 ? 0 : (pages - 1) * Geometry.PAGE_WORDS + lastWords;
  }

  /** Whether a file could have this many pages and words. */
  boolean hasPossibleLength() {
    return pages == 0
        || (pages > 0
            && pages <= Geometry.FILE_PAGES
            && lastWords >= 1
            && lastWords <= Geometry.PAGE_WORDS);
  }

  /** Whether this could be a file's entry, as opposed to zeros or foreign data. */
  boolean isPlausible() {
    boolean startsWell = pages == 0 ? name.canBeTyped() : Geometry.isFilePage(firstPage);
    return startsWell && hasPossibleLength();
  }

  CatalogEntry withName(FileName newName) {
    return new CatalogEntry(newName, firstPage, pages, lastWords, isProtected);
  }

  CatalogEntry withProtection(boolean protect) {
    return new CatalogEntry(name, firstPage, pages, lastWords, protect);
  }
}
