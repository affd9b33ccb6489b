package edison.app.cli.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Images that are cut off, misread or in another order, as the commands show them. */
class DoubtfulImagesTest {
  private static final String TEXT = "0123456789abcdefghijklmnopqrstuvwxyz\n".repeat(300);

  @TempDir Path folder;

  @Test
  void aCutOffFileIsNamedAndStillATextAndItsImageStaysAsItIs() throws IOException {
    Path image = withText("work.dsk");
    byte[] cut = Arrays.copyOf(Files.readAllBytes(image), 40_000);
    Files.write(image, cut);

    Cli.Result check = disk("check", image);
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.out()).contains("note: it runs past the end").doesNotContain(": ok");

    Cli.Result get = disk("get", image, "note");
    assertThat(get.err()).contains("warning: note: it runs past the end");
    assertThat(get.out()).hasSameSizeAs(TEXT).startsWith(TEXT.substring(0, 5000));

    assertThat(disk("convert", image, path("full.dsk")).err()).contains("copy cannot show that");
    disk("convert", image, path("full.imd"));
    assertThat(disk("check", folder.resolve("full.imd")).status()).isEqualTo(2);

    assertThat(disk("delete", image, "note").status()).isEqualTo(2);
    assertThat(image).hasBinaryContent(cut);
  }

  @Test
  void theSystemDisketteWorksInLogicalOrderAndKeepsIt() throws IOException {
    Path physical = folder.resolve("system.dsk");
    Path logical = folder.resolve("logical.dsk");
    Path back = folder.resolve("back.dsk");
    disk("new", physical, "--system");

    disk("convert", physical, logical.toString(), "--order", "logical");
    assertThat(disk("check", logical).out()).contains("in logical order", ": ok");
    assertThat(disk("list", logical).out()).isEqualTo(disk("list", physical).out());
    assertThat(Cli.run("simh", physical.toString(), logical.toString()).err())
        .contains("in logical order");

    for (Path image : new Path[] {physical, logical}) {
      assertThat(Cli.runWithInput("screate 0 fresh\n", "boot", image.toString()).status()).isZero();
    }
    assertThat(disk("list", logical).out()).contains("fresh");
    assertThat(disk("check", logical).out()).contains("in logical order");
    disk("convert", logical, back.toString());
    assertThat(back).hasSameBinaryContentAs(physical);
  }

  @Test
  void anImageDiskFileHasNoOrderToChoose() throws IOException {
    Cli.Result convert = disk("convert", withText("a.dsk"), path("b.imd"), "--order", "logical");

    assertThat(convert.status()).isEqualTo(2);
    assertThat(folder.resolve("b.imd")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void anUnreadableSectorIsADiskErrorOnTheMachine(String engine) throws IOException {
    disk("new", folder.resolve("system.dsk"), "--system");
    Path image = withText("work.imd");
    String[] boot = {"boot", "--engine", engine, path("system.dsk"), image.toString()};
    String keys = "scopy note twin 1\n";
    byte[] file = Files.readAllBytes(image);
    assertThat(Cli.runWithInput(keys, boot).out()).doesNotContain("disk error");
    assertThat(disk("get", image, "twin").out()).isEqualTo(TEXT);

    // The byte before a sector's data is its type, and 5 means a wrong checksum.
    file[new String(file, ISO_8859_1).indexOf("\u00010\u00001\u0000")] = 5;
    Files.write(image, file);

    assertThat(Cli.runWithInput(keys, boot).out()).contains("disk error");
    assertThat(disk("check", image).out()).contains("note: it has sector", "unreadable");
  }

  @Test
  void compileRespectsAReadOnlyTarget() throws IOException {
    Path source = Files.writeString(folder.resolve("p.edison"), "proc p begin skip end");
    Path target = Files.writeString(folder.resolve("p.code"), "old");
    assertThat(target.toFile().setReadOnly()).isTrue();

    Cli.Result compile = Cli.run("compile", source.toString(), "-o", target.toString());

    assertThat(compile.status()).isEqualTo(2);
    assertThat(compile.err()).contains("read-only");
    assertThat(target).hasContent("old");
  }

  private Path withText(String name) throws IOException {
    Path image = folder.resolve(name);
    disk("new", image);
    disk("put", image, Files.writeString(folder.resolve("note"), TEXT).toString());
    return image;
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private static Cli.Result disk(String command, Path image, String... rest) {
    String[] arguments =
        Arrays.copyOf(new String[] {"disk", command, image.toString()}, 3 + rest.length);
    System.arraycopy(rest, 0, arguments, 3, rest.length);
    return Cli.run(arguments);
  }
}
