package edison.app.cli.disk;

import static edison.app.ForeignMedia.BLOCK;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.ForeignMedia;
import edison.app.ForeignMedia.Filed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code disk list} and {@code get} on a disk that is laid out as Solo's. */
class SoloDiskTest {
  private static final String TEXT = "TYPE M = MONITOR;\n" + "\"A LINE\"\n".repeat(150);
  private static final String CODE = "\031\377\0\1".repeat(BLOCK / 4);

  @TempDir Path folder;
  private byte[] bytes;

  @BeforeEach
  void layOut() throws IOException {
    bytes =
        ForeignMedia.solo(
            new Filed("SOLOTEXT", 2, true, TEXT + "\031rest"),
            new Filed("TWELVELETTER", 3, false, CODE),
            new Filed("../NOTE", 2, false, "HI\n\031"),
            new Filed("SOLO", 4, true, CODE + CODE),
            new Filed("NEXT", 1, false, "x".repeat(255 * BLOCK)));
  }

  @Test
  void theCatalogIsListedByName() throws IOException {
    String listing =
        """

        ../NOTE      text            unprotected   1 pages
        NEXT         scratch         unprotected 255 pages
        SOLO         concurrent code protected     2 pages
        SOLOTEXT     text            protected     3 pages
        TWELVELETTER sequential code unprotected   1 pages

            5 entries
          262 pages used
        """;
    assertThat(Cli.run("disk", "list", image())).isEqualTo(new Cli.Result(0, listing, ""));
    assertThat(Cli.run("disk", "list", "--json", image()).out())
        .contains("{\"name\": \"SOLO\", \"kind\": \"concurrent code\", \"protected\": true,");
  }

  @Test
  void aTextEndsAtItsMarkAndCodeComesWhole() throws IOException {
    assertThat(Cli.run("disk", "get", image(), "solotext").out()).isEqualTo(TEXT);
    assertThat(Cli.run("disk", "get", image(), "TWELVELETTER").out()).isEqualTo(CODE);
    assertThat(Cli.run("disk", "get", image(), "NONE").err()).contains("there is no file NONE");
  }

  @Test
  void allFilesStayInTheirFolder() throws IOException {
    Path out = folder.resolve("out");
    assertThat(Cli.run("disk", "get", image(), "--all", "-o", out.toString()).status()).isZero();
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "SOLOTEXT.cpas", "TWELVELETTER.bin", "___NOTE.txt", "SOLO.bin", "NEXT.bin");
  }

  @Test
  void aDamagedMapCostsOnlyItsFile() throws IOException {
    bytes[bytes.length - BLOCK + 3] = (byte) 0xFF;
    Cli.Result result = Cli.run("disk", "get", image(), "SOLOTEXT", "../NOTE");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("the map of SOLOTEXT is damaged");
    assertThat(result.out()).isEqualTo("HI\n");
  }

  @Test
  void nothingChangesTheDiskAndOtherCartridgesAreRefused() throws IOException {
    assertThat(Cli.run("disk", "delete", image(), "NEXT").status()).isEqualTo(2);
    assertThat(folder.resolve("solo.dsk")).hasBinaryContent(bytes);
    new Random(1).nextBytes(bytes);
    assertThat(Cli.run("disk", "list", image()).err()).contains("an RK05 image");
  }

  private String image() throws IOException {
    return Files.write(folder.resolve("solo.dsk"), bytes).toString();
  }
}
