package edison.app.cli.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Diskettes that the 1982 system wrote. */
class RecordedDiskettesTest {
  private static final Path CASES = Cli.CONFORMANCE.resolve("diskettes");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"brimful", "fortyseven", "patchwork"})
  void isSoundListedAndReadWithoutBeingChanged(String name) throws IOException {
    Path original = CASES.resolve(name + ".dsk");
    String image = Files.copy(original, folder.resolve("copy.dsk")).toString();
    Path out = folder.resolve("out");

    assertThat(Cli.run("disk", "check", image).status()).isZero();
    assertThat(Cli.run("disk", "list", image).out().strip())
        .isEqualTo(Files.readString(CASES.resolve(name + ".list"), ISO_8859_1).strip());
    assertThat(Cli.run("disk", "get", image, "--all", "-o", out.toString()).status()).isZero();
    try (Stream<Path> texts = Files.list(CASES.resolve(name + ".files"))) {
      assertThat(texts)
          .isNotEmpty()
          .allSatisfy(
              text -> assertThat(out.resolve(text.getFileName())).hasSameBinaryContentAs(text));
    }
    assertThat(Path.of(image)).hasSameBinaryContentAs(original);
  }

  @ParameterizedTest
  @ValueSource(strings = {"brimful", "fortyseven", "patchwork"})
  void survivesTheWayToImageDiskAndBack(String name) {
    Path original = CASES.resolve(name + ".dsk");
    Path archive = folder.resolve("a.imd");
    Path back = folder.resolve("b.dsk");

    Cli.run("disk", "convert", original.toString(), archive.toString());
    Cli.run("disk", "convert", archive.toString(), "-o", back.toString());

    assertThat(archive).content(ISO_8859_1).startsWith("IMD ");
    assertThat(back).hasSameBinaryContentAs(original);
  }
}
