package edison.vm.diskette;

import static edison.vm.diskette.Geometry.MAX_FILES;
import static edison.vm.diskette.Geometry.PAGE_WORDS;
import static edison.vm.diskette.Geometry.SECTOR_WORDS;

import edison.vm.diskette.DisketteException.Reason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A diskette in memory, as files and as sectors. An operation that is refused changes nothing.
 * Files can be read from a damaged diskette, but not changed on one. Not safe for use by several
 * threads.
 */
public final class Diskette {
  private final Sectors sectors;
  private final ImageForm form;

  Diskette(Sectors sectors, ImageForm form) {
    this.sectors = sectors;
    this.form = form;
  }

  /** A formatted diskette without files. */
  public static Diskette empty() {
    Sectors sectors = new Sectors();
    DiskMap.allFree().writeTo(sectors);
    return new Diskette(sectors, ImageFormat.RAW.newForm());
  }

  /** The diskette in the bytes of an image of any format. */
  public static Diskette fromImage(byte[] image) throws DisketteException {
    ImageForm form = ImageForm.of(image);
    return new Diskette(form.sectors(), form);
  }

  /** The format of the image that it was read from. */
  public ImageFormat format() {
    return form.format();
  }

  /** The image that it was read from, with the sectors that have been written since. */
  public byte[] toImage() {
    return form.encode(sectors);
  }

  /** A new image: a raw one is of full size, without padding; an ImageDisk keeps its records. */
  byte[] toImage(ImageFormat format) {
    boolean keepsRecords = format == ImageFormat.IMAGE_DISK && format == format();
    return (keepsRecords ? form : format.newForm()).encode(sectors);
  }

  /** The bytes of a full-size raw image. */
  public byte[] toRawImage() {
    return sectors.rawImage();
  }

  public Diskette copy() {
    return new Diskette(sectors.copy(), form);
  }

  /** The files, in the order in which the catalog holds them. */
  public List<CatalogEntry> entries() {
    return Catalog.readFrom(sectors).entries();
  }

  public Optional<CatalogEntry> find(FileName name) {
    return Catalog.readFrom(sectors).find(name);
  }

  /** The name that a user means: one shown exactly so, which may be untypable, or as typed. */
  public FileName nameFor(String given) throws DisketteException {
    for (CatalogEntry entry : entries()) {
      if (entry.name().toString().equals(given)) {
        return entry.name();
      }
    }
    return FileName.of(given);
  }

  /** A file's pages in order; of a damaged file, those that can be found. */
  public List<Integer> pagesOf(CatalogEntry entry) {
    return Chain.of(entry, DiskMap.readFrom(sectors)).pages();
  }

  public boolean isFree(int page) {
    return Geometry.isFilePage(page) && DiskMap.readFrom(sectors).link(page) == DiskMap.FREE;
  }

  public int freePages() {
    return DiskMap.readFrom(sectors).countFreePages();
  }

  public FileContent read(FileName name) throws DisketteException {
    Chain chain = Chain.of(existing(name), DiskMap.readFrom(sectors));
    if (!chain.isComplete()) {
      throw new DisketteException(
          Reason.DAMAGED, name + " is damaged; a repaired copy keeps what is left of it");
    }
    short[] words = new short[chain.pages().size() * PAGE_WORDS];
    int at = 0;
    for (int page : chain.pages()) {
      System.arraycopy(sectors.readPage(page), 0, words, at, PAGE_WORDS);
      at += PAGE_WORDS;
    }
    return FileContent.ofWords(Arrays.copyOf(words, chain.entry().length()));
  }

  /** Whether a file is a text, going by those of its sectors that the image holds for certain. */
  public boolean isText(FileName name) throws DisketteException {
    short[] words = read(name).words();
    List<Integer> used = Chain.of(existing(name), DiskMap.readFrom(sectors)).sectorsInUse();
    for (int at = 0; at < words.length; at++) {
      if (!sectors.state(used.get(at / SECTOR_WORDS)).isSound()) {
        words[at] = ' ';
      }
    }
    return FileContent.ofWords(words).isText();
  }

  /** Makes a new, unprotected file. */
  public void add(FileName name, FileContent content) throws DisketteException {
    requireUnused(name);
    write(name, content);
  }

  /** Makes an unprotected file, in place of any unprotected one of that name. */
  public void write(FileName name, FileContent content) throws DisketteException {
    requireSound();
    Catalog catalog = Catalog.readFrom(sectors);
    DiskMap map = DiskMap.readFrom(sectors);
    if (catalog.find(name).isPresent()) {
      remove(unprotected(name), catalog, map);
    }
    requireRoom(name, content, catalog, map);
    List<Integer> pages = map.allocate(content.pages());
    for (int i = 0; i < pages.size(); i++) {
      sectors.writePage(pages.get(i), content.page(i));
    }
    int firstPage = pages.isEmpty() ? 0 : pages.get(0);
    int lastWords = pages.isEmpty() ? 0 : content.length() - (pages.size() - 1) * PAGE_WORDS;
    catalog.add(new CatalogEntry(name, firstPage, pages.size(), lastWords, false));
    map.writeTo(sectors);
    catalog.writeTo(sectors);
  }

  public void delete(FileName name) throws DisketteException {
    requireSound();
    Catalog catalog = Catalog.readFrom(sectors);
    DiskMap map = DiskMap.readFrom(sectors);
    remove(unprotected(name), catalog, map);
    map.writeTo(sectors);
    catalog.writeTo(sectors);
  }

  public void rename(FileName oldName, FileName newName) throws DisketteException {
    requireSound();
    requireUnused(newName);
    CatalogEntry entry = unprotected(oldName);
    Catalog catalog = Catalog.readFrom(sectors);
    catalog.remove(entry);
    catalog.add(entry.withName(newName));
    catalog.writeTo(sectors);
  }

  public void setProtected(FileName name, boolean protect) throws DisketteException {
    requireSound();
    Catalog catalog = Catalog.readFrom(sectors);
    catalog.setProtection(existing(name), protect);
    catalog.writeTo(sectors);
  }

  /** Everything that is wrong; nothing on a consistent diskette. */
  public List<Finding> check() {
    return Inspection.of(sectors);
  }

  /** Mends a copy, and leaves this diskette as it is. */
  public Repair repair() {
    return new Repair(sectors, form);
  }

  /** The 64 words of a logical sector. */
  public short[] readSector(int logicalSector) {
    return sectors.read(logicalSector, SECTOR_WORDS);
  }

  public void writeSector(int logicalSector, short[] words) {
    sectors.write(logicalSector, Arrays.copyOf(words, SECTOR_WORDS));
  }

  /** Takes every sector of another diskette, with any doubt about it. The image keeps its form. */
  public void copyFrom(Diskette other) {
    for (int sector = 0; sector < Geometry.SECTORS; sector++) {
      sectors.set(sector, other.sectors.bytes(sector), other.sectors.state(sector));
    }
  }

  /** Puts a store image in the kernel area. */
  public void writeKernel(FileContent kernel) throws DisketteException {
    requireFit("a kernel", kernel, Area.KERNEL.words());
    sectors.write(Area.KERNEL, kernel.words());
  }

  /** Puts an object file in the system area, under the name that its failure messages will show. */
  public void writeSystem(FileName name, FileContent code) throws DisketteException {
    requireFit("a system", code, Area.SYSTEM.words() - FileName.LENGTH);
    short[] words = Arrays.copyOf(name.words(), FileName.LENGTH + code.length());
    System.arraycopy(code.words(), 0, words, FileName.LENGTH, code.length());
    sectors.write(Area.SYSTEM, words);
  }

  /** What follows the name in the system area, as far as its length word says, if that fits. */
  public Optional<FileContent> system() {
    short[] words = sectors.read(Area.SYSTEM);
    int end = sectors.systemWords();
    return end > 0
        ? Optional.of(FileContent.ofWords(Arrays.copyOfRange(words, FileName.LENGTH, end)))
        : Optional.empty();
  }

  Sectors sectors() {
    return sectors;
  }

  private static void remove(CatalogEntry entry, Catalog catalog, DiskMap map) {
    map.release(Chain.of(entry, map).pages());
    catalog.remove(entry);
  }

  private CatalogEntry existing(FileName name) throws DisketteException {
    return find(name)
        .orElseThrow(() -> new DisketteException(Reason.UNKNOWN_FILE, "there is no file " + name));
  }

  private CatalogEntry unprotected(FileName name) throws DisketteException {
    CatalogEntry entry = existing(name);
    if (entry.isProtected()) {
      throw new DisketteException(Reason.FILE_PROTECTED, name + " is protected");
    }
    return entry;
  }

  private void requireUnused(FileName name) throws DisketteException {
    if (find(name).isPresent()) {
      throw new DisketteException(Reason.FILE_EXISTS, "a file " + name + " already exists");
    }
  }

  private void requireSound() throws DisketteException {
    for (Finding finding : check()) {
      if (finding.kind() == Finding.Kind.NOT_FORMATTED) {
        throw new DisketteException(Reason.NOT_FORMATTED, finding.description());
      } else if (finding.preventsChange()) {
        throw new DisketteException(
            Reason.DAMAGED,
            "the diskette is damaged ("
                + finding.description()
                + "); repair it before changing it");
      }
    }
  }

  private static void requireRoom(FileName name, FileContent content, Catalog catalog, DiskMap map)
      throws DisketteException {
    if (catalog.isFull()) {
      throw new DisketteException(
          Reason.CATALOG_FULL,
          "the catalog is full: it holds " + MAX_FILES + " files, so " + name + " cannot be added");
    }
    if (content.pages() > map.countFreePages()) {
      throw new DisketteException(
          Reason.DISKETTE_FULL,
          "the diskette is full: %s needs %s, with %s of %s free"
              .formatted(
                  name,
                  Counts.of(content.pages(), "page"),
                  map.countFreePages(),
                  Geometry.FILE_PAGES));
    }
  }

  private static void requireFit(String what, FileContent content, int words)
      throws DisketteException {
    if (content.length() > words) {
      throw new DisketteException(
          Reason.INVALID_CONTENT,
          what + " may have " + 2 * words + " bytes, and this one has " + 2 * content.length());
    }
  }
}
