package edison.app.cli.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.vm.diskette.Area;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.MountedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskCommandsTest {
  private static final int WHOLE_DISKETTE = 223 * 512;

  @TempDir Path folder;
  private Path image;

  @BeforeEach
  void makeAnEmptyDiskette() {
    image = folder.resolve("work.dsk");
    assertThat(disk("new").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
  void aTextMayHaveAnyOrdinaryEncodingAndLineEnd(String encoding) throws IOException {
    byte[] text = "café\r\ntwo\rthree\n".getBytes(Charset.forName(encoding));

    Cli.Result put = disk("put", file("My Notes.txt", text));

    assertThat(put.err()).contains("is called my_notes", "line 1", "é");
    assertThat(disk("get", "my_notes").out()).isEqualTo("cafe\ntwo\nthree\n");
  }

  @Test
  void codeIsToldFromTextAndKeptWordForWord() throws IOException {
    byte[] code = {8, 0, 78, 1, 13, 10, -1, -2};

    disk("put", file("program", code));

    assertThat(disk("list", "--json").out()).contains("\"name\": \"program\"", "\"words\": 4");
    assertThat(disk("get", "program").out().getBytes(ISO_8859_1)).isEqualTo(code);
  }

  @Test
  void aFlagOverrulesTheGuess() throws IOException {
    disk("put", "--code", text("packed", "ab\r\n"));

    assertThat(disk("get", "packed").out()).isEqualTo("ab\r\n");
    assertThat(disk("get", "--text", "packed").out()).isEqualTo("a\r");
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    String note = text("note", "first");
    disk("put", note);
    text("note", "second");

    assertRefused(() -> disk("put", note), "--force");
    assertRefused(() -> disk("new"), "--force");
    assertRefused(() -> disk("get", "note", "-o", note), "--force");
    assertRefused(() -> disk("get", "note", "--force", "-o", image.toString()), "image itself");
    assertThat(Path.of(note)).hasContent("second");

    disk("put", "--force", note);
    assertThat(disk("get", "note").out()).isEqualTo("second");
  }

  @Test
  void severalFilesArePutAllOrNone() throws IOException {
    String small = text("small", "x");
    String whole = text("whole", "x".repeat(WHOLE_DISKETTE));

    assertRefused(() -> disk("put", small, whole), "needs 223 pages, with 222 of 223 free");
    assertThat(disk("put", whole).status()).isZero();
    assertRefused(() -> disk("put", small), "the diskette is full");
  }

  @Test
  void aFullCatalogIsNotAFullDiskette() throws IOException {
    Files.write(image, Files.readAllBytes(Cli.CONFORMANCE.resolve("diskettes/fortyseven.dsk")));
    String extra = text("extra", "");

    assertRefused(() -> disk("put", extra), "the catalog is full: it holds 47 files");
  }

  @Test
  void twoHostFilesCannotShareOneName() throws IOException {
    String first = text("a.txt", "1");
    String second = text("a.edison", "2");

    assertRefused(() -> disk("put", first, second), "would both be called a");
  }

  @Test
  void aProtectedFileStaysUntilItIsUnprotected() throws IOException {
    disk("put", text("old", "text"));
    disk("protect", "old");

    assertRefused(() -> disk("delete", "old"), "old is protected");
    assertRefused(() -> disk("rename", "old", "new"), "old is protected");

    disk("unprotect", "old");
    disk("rename", "old", "new");
    assertThat(disk("get", "new").out()).isEqualTo("text");
    disk("delete", "new");
    assertThat(disk("list").out()).contains("0 entries", "223 pages available");
  }

  @Test
  void aCatalogNameCannotLeaveTheTargetFolder() throws IOException {
    disk("put", text("note", "text"));
    ImageFile.change(
        image,
        diskette -> {
          short[] catalog = diskette.readSector(Area.CATALOG.firstSector());
          System.arraycopy(new short[] {'.', '.', '/'}, 0, catalog, 1, 3);
          diskette.writeSector(Area.CATALOG.firstSector(), catalog);
        });
    Path out = folder.resolve("out");

    disk("get", "--all", "-o", out.toString());

    assertThat(out.resolve("%002e%002e%002fe")).hasContent("text");
  }

  @Test
  void aDamagedDisketteGivesItsGoodFilesAndIsRepairedInACopy() throws IOException {
    disk("put", text("bad", "b".repeat(1500)), text("good", "g"));
    ImageFile.change(
        image,
        diskette -> {
          short[] map = diskette.readSector(Area.MAP.firstSector());
          map[1 + 28] = 27;
          diskette.writeSector(Area.MAP.firstSector(), map);
        });
    String mended = folder.resolve("mended.dsk").toString();

    assertRefused(() -> disk("check"), "is damaged");
    assertRefused(() -> disk("get", "bad"), "bad is damaged");
    assertThat(disk("get", "good").out()).isEqualTo("g");

    assertThat(disk("repair", "-o", mended).status()).isZero();
    assertThat(Cli.run("disk", "check", mended).status()).isZero();
    assertThat(Cli.run("disk", "get", mended, "bad").out()).isEqualTo("b".repeat(1024));
  }

  @Test
  void aForeignImageIsNamed() throws IOException {
    Files.write(image, new byte[512_512]);

    assertRefused(() -> disk("list"), "double-density");
  }

  @Test
  void aReadOnlyFileIsAWriteProtectedDiskette() throws IOException {
    String note = text("note", "text");
    assertThat(image.toFile().setReadOnly()).isTrue();

    assertRefused(() -> disk("put", note), "write-protected");
    assertThat(disk("list").status()).isZero();
    assertThat(image.toFile().setWritable(true)).isTrue();
  }

  @Test
  void anImageInADriveCanBeReadButNotBooted() throws IOException {
    try (MountedImage mounted = MountedImage.open(image)) {
      assertThat(disk("list").status()).isZero();
      assertRefused(() -> Cli.run("boot", mounted.path().toString()), "in use");
    }
  }

  private void assertRefused(Supplier<Cli.Result> command, String cause) throws IOException {
    byte[] before = Files.readAllBytes(image);
    Cli.Result result = command.get();
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
    assertThat(image).hasBinaryContent(before);
  }

  private Cli.Result disk(String command, String... arguments) {
    Stream<String> start = Stream.of("disk", command, image.toString());
    return Cli.run(Stream.concat(start, Arrays.stream(arguments)).toArray(String[]::new));
  }

  private String text(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  private String file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes).toString();
  }
}
