package edison.vm.solo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.vm.device.Cartridge;
import edison.vm.device.DiskImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files of a Solo disk. A file is found through its map: a block that holds the number of the
 * file's blocks, and then their numbers. The catalog is such a file.
 */
public final class SoloDisk {
  private static final int BLOCK_BYTES = Cartridge.BLOCK_BYTES;
  private static final int MOST_BLOCKS = BLOCK_BYTES / 2 - 1;
  private static final int CATALOG_MAP = 154;
  private static final int ENTRY_BYTES = 32;
  private static final int NAME_BYTES = 12;
  private static final char END_OF_TEXT = 25;

  /** What a file holds, in the order of the catalog's numbers from 1. */
  public enum Kind {
    SCRATCH("scratch"),
    TEXT("text"),
    SEQUENTIAL_CODE("sequential code"),
    CONCURRENT_CODE("concurrent code");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * A file in the catalog.
   *
   * @param map the block that holds its map
   */
  public record Entry(String name, Kind kind, boolean isProtected, int map) {}

  private final byte[] image;
  private final List<Entry> entries = new ArrayList<>();
  private int damagedEntries;

  private SoloDisk(byte[] image) {
    this.image = image;
  }

  /** Empty unless this is an RK05 with a catalog that mostly makes sense: Solo has no label. */
  public static Optional<SoloDisk> of(DiskImage image) {
    if (image.kind() != DiskImage.Kind.RK05) {
      return Optional.empty();
    }
    SoloDisk disk = new SoloDisk(image.bytes());
    disk.contentOf(CATALOG_MAP).ifPresent(disk::readCatalog);
    return disk.entries.size() > disk.damagedEntries ? Optional.of(disk) : Optional.empty();
  }

  /** The files in the order of their names. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** How many entries of the catalog make no sense, and are left out. */
  public int damagedEntries() {
    return damagedEntries;
  }

  /** The file of this name, or else of this name in capitals. */
  public Optional<Entry> find(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .flatMap(wanted -> entries.stream().filter(entry -> entry.name().equals(wanted)))
        .findFirst();
  }

  /** The length of a file in blocks, which Solo calls pages; 0 if its map is damaged. */
  public int pages(Entry file) {
    return blocksOf(file.map()).map(blocks -> blocks.length).orElse(0);
  }

  /** All of a file's blocks. */
  public byte[] bytes(Entry file) throws IOException {
    return contentOf(file.map())
        .orElseThrow(() -> new IOException("the map of " + file.name() + " is damaged"));
  }

  /** A file's characters up to its end mark. */
  public String text(Entry file) throws IOException {
    String whole = new String(bytes(file), ISO_8859_1);
    int end = whole.indexOf(END_OF_TEXT);
    return end < 0 ? whole : whole.substring(0, end);
  }

  private void readCatalog(byte[] catalog) {
    for (int at = 0; at < catalog.length; at += ENTRY_BYTES) {
      String name = new String(catalog, at, NAME_BYTES, ISO_8859_1);
      int kind = word(catalog, at + NAME_BYTES);
      if (name.matches("[!-~]+ *") && kind >= 1 && kind <= Kind.values().length) {
        int map = word(catalog, at + NAME_BYTES + 2);
        boolean isProtected = word(catalog, at + NAME_BYTES + 4) != 0;
        entries.add(new Entry(name.strip(), Kind.values()[kind - 1], isProtected, map));
      } else if (!name.isBlank()) {
        damagedEntries++;
      }
    }
    entries.sort(Comparator.comparing(Entry::name));
  }

  private Optional<byte[]> contentOf(int map) {
    return blocksOf(map).map(this::joined);
  }

  private byte[] joined(int[] blocks) {
    ByteBuffer content = ByteBuffer.allocate(blocks.length * BLOCK_BYTES);
    for (int block : blocks) {
      content.put(image, block * BLOCK_BYTES, BLOCK_BYTES);
    }
    return content.array();
  }

  private Optional<int[]> blocksOf(int map) {
    int start = map * BLOCK_BYTES;
    if (!isBlock(map) || word(image, start) > MOST_BLOCKS) {
      return Optional.empty();
    }
    int[] blocks =
        IntStream.rangeClosed(1, word(image, start)).map(i -> word(image, start + 2 * i)).toArray();
    return IntStream.of(blocks).allMatch(this::isBlock) ? Optional.of(blocks) : Optional.empty();
  }

  private boolean isBlock(int number) {
    return number < image.length / BLOCK_BYTES;
  }

  private static int word(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
  }
}
