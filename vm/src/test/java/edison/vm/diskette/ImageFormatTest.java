package edison.vm.diskette;

import static edison.vm.diskette.Fixtures.name;
import static edison.vm.diskette.Fixtures.refusal;
import static edison.vm.diskette.Fixtures.threeFiles;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** ImageDisk files, and files that are no Edison image at all. */
class ImageFormatTest {
  private static final String NOTES = "IMD 1.17: 01/02/2003 04:05:06\r\nBox 7\r\n\032";

  @Test
  void anImageDiskFileGivesItsDisketteBack() throws IOException {
    Diskette diskette = threeFiles();
    byte[] file = diskette.toImage(ImageFormat.IMAGE_DISK);

    assertThat(file).startsWith(bytes("IMD 1.18: ")).hasSizeLessThan(20_000);
    assertThat(Diskette.fromImage(file).toRawImage()).isEqualTo(diskette.toRawImage());
  }

  @Test
  void sectorsArePlacedByTheirNumbers() throws IOException {
    byte[] raw = threeFiles().toRawImage();

    assertThat(Diskette.fromImage(backwardsWithMaps(raw, -1)).toRawImage()).isEqualTo(raw);
  }

  @Test
  void anUnreadableSectorIsBlamedOnItsFile() throws IOException {
    int inFileB = Geometry.firstSectorOf(30);
    byte[] file = backwardsWithMaps(threeFiles().toRawImage(), inFileB);

    assertThat(Diskette.fromImage(file).check())
        .containsExactly(
            new Finding(
                Finding.Kind.UNREADABLE_SECTORS,
                List.of(name("b")),
                "b: it has sector 242, unreadable when the image was made"));
  }

  /** An ImageDisk file unlike those that the library writes. */
  private static byte[] backwardsWithMaps(byte[] raw, int unreadable) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(bytes(NOTES));
    for (int track = 0; track < 77; track++) {
      file.writeBytes(new byte[] {0, (byte) track, (byte) 0xC0, 26, 0});
      for (int number = 26; number >= 1; number--) {
        file.write(number);
      }
      file.writeBytes(bytes(Character.toString(track).repeat(26)));
      file.writeBytes(new byte[26]);
      for (int number = 26; number >= 1; number--) {
        boolean isRead = Geometry.logicalSector(track, number) != unreadable;
        file.write(isRead ? 3 : 0);
        file.write(raw, (26 * track + number - 1) * 128, isRead ? 128 : 0);
      }
    }
    return file.toByteArray();
  }

  static List<Arguments> foreignFiles() throws IOException {
    byte[] noise = new byte[Geometry.IMAGE_BYTES];
    new Random(1).nextBytes(noise);
    return List.of(
        arguments("double-density RX02", new byte[512_512]),
        arguments("PC diskette", new byte[1_474_560]),
        arguments("256257 bytes", Arrays.copyOf(noise, 256_257)),
        arguments("RT-11", imageWith(0, 5232, "DECRT11A")),
        arguments("CP/M", imageWith(0xE5, 6656, "\0PIP     COM\0")),
        arguments("IBM", imageWith(0x40, 768, "\345\326\323\361")),
        arguments("no Edison map", noise),
        arguments("a text file", bytes("proc p begin skip end\n".repeat(300))),
        arguments("an object file", new byte[] {6, 0, 78, 1, 0, 0}),
        arguments("gzip", bytes("\037\213\010\000")),
        arguments("double-density diskette", bytes(NOTES + "\003\000\000\032\001")),
        arguments("cut short", bytes(NOTES + "\000\000\000\032\000\001")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("foreignFiles")
  void aForeignFileIsNamedForWhatItSeems(String kind, byte[] file) {
    assertThat(refusal(() -> Diskette.fromImage(file))).hasMessageContaining(kind);
  }

  @Test
  void aDisketteFromTheFactoryIsMerelyUnformatted() throws IOException {
    assertThat(Diskette.fromImage(imageWith(0xE5, 0, "")).check())
        .map(Finding::kind)
        .containsExactly(Finding.Kind.NOT_FORMATTED);
  }

  @Property(tries = 200, seed = "1982")
  void aMangledImageDiskFileIsReadOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] file = threeFiles().toImage(ImageFormat.IMAGE_DISK);
    file[random.nextInt(1000)] = (byte) random.nextInt();
    try {
      assertThat(Diskette.fromImage(file).repair().diskette().check()).isEmpty();
    } catch (DisketteException refusal) {
      assertThat(refusal).hasMessageMatching("(not an Edison diskette|the ImageDisk file).*");
    }
  }

  private static byte[] imageWith(int filler, int offset, String mark) {
    byte[] image = new byte[Geometry.IMAGE_BYTES];
    Arrays.fill(image, (byte) filler);
    System.arraycopy(bytes(mark), 0, image, offset, mark.length());
    return image;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
