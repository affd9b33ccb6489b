package edison.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.compiler.alva.Alva;
import edison.compiler.source.SourceText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Disks and tapes that are not Edison's, laid out by hand, with the programs in {@code boot}. */
public final class ForeignMedia {
  public static final int RK05_BYTES = 2_457_600;
  public static final int BLOCK = 512;
  private static final int CATALOG_MAP = 154;
  private static final int CATALOG_BLOCKS = 15;

  /** A file of a Solo disk, with the catalog's number for its kind. */
  public record Filed(String name, int kind, boolean isProtected, String content) {}

  private ForeignMedia() {}

  public static byte[] program(String name) throws IOException {
    Path text = Cli.ROOT.resolve("app/src/test/resources/boot/" + name + ".alva");
    return Alva.assemble(SourceText.of(name + ".alva", Files.readString(text))).image();
  }

  public static byte[] cartridge(String program) throws IOException {
    return Arrays.copyOf(program(program), RK05_BYTES);
  }

  /** The boot block is every other sector of track 1. */
  public static byte[] diskette(String program, int sectorBytes) throws IOException {
    byte[] image = new byte[77 * 26 * sectorBytes];
    Arrays.fill(image, (byte) 0xE5);
    byte[] code = Arrays.copyOf(program(program), 4 * sectorBytes);
    for (int part = 0; part < 4; part++) {
      System.arraycopy(code, part * sectorBytes, image, (26 + 2 * part) * sectorBytes, sectorBytes);
    }
    return image;
  }

  /** A cartridge with Solo's catalog. Blocks are given out downwards, so none follows another. */
  public static byte[] solo(Filed... files) throws IOException {
    ByteBuffer disk = ByteBuffer.wrap(cartridge("monitor")).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer catalog = ByteBuffer.allocate(CATALOG_BLOCKS * BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < catalog.capacity(); at += 32) {
      catalog.put(at, " ".repeat(12).getBytes(ISO_8859_1));
    }
    int free = RK05_BYTES / BLOCK - 1;
    for (int index = 0; index < files.length; index++) {
      Filed file = files[index];
      int at = 32 * (239 - 17 * index);
      catalog.put(at, file.name().getBytes(ISO_8859_1));
      catalog.putShort(at + 12, (short) file.kind()).putShort(at + 14, (short) free);
      catalog.putShort(at + 16, (short) (file.isProtected() ? 1 : 0));
      free = store(file.content().getBytes(ISO_8859_1), free, free - 1, disk);
    }
    store(catalog.array(), CATALOG_MAP, free, disk);
    return disk.array();
  }

  private static int store(byte[] content, int map, int firstFree, ByteBuffer disk) {
    int blocks = (content.length + BLOCK - 1) / BLOCK;
    byte[] whole = Arrays.copyOf(content, blocks * BLOCK);
    disk.putShort(map * BLOCK, (short) blocks);
    for (int index = 0; index < blocks; index++) {
      disk.putShort(map * BLOCK + 2 + 2 * index, (short) (firstFree - index));
      disk.put((firstFree - index) * BLOCK, whole, index * BLOCK, BLOCK);
    }
    return firstFree - blocks;
  }

  /** A tape with a leader, the program in blocks of 100 bytes, and this start. */
  public static byte[] tape(byte[] program, int origin, int start) {
    var tape = new ByteArrayOutputStream();
    for (int at = 0; at < program.length; at += 100) {
      punch(origin + at, Arrays.copyOfRange(program, at, Math.min(program.length, at + 100)), tape);
    }
    punch(start, new byte[0], tape);
    return tape.toByteArray();
  }

  private static void punch(int address, byte[] bytes, ByteArrayOutputStream tape) {
    ByteBuffer block = ByteBuffer.allocate(bytes.length + 7).order(ByteOrder.LITTLE_ENDIAN);
    block.putShort((short) 1).putShort((short) (bytes.length + 6)).putShort((short) address);
    byte[] punched = block.put(bytes).array();
    block.put((byte) -IntStream.range(0, punched.length).map(at -> punched[at]).sum());
    tape.writeBytes(new byte[8]);
    tape.writeBytes(punched);
  }
}
