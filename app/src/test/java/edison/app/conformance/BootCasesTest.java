package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.compiler.alva.Alva;
import edison.compiler.source.SourceText;
import edison.vm.device.Medium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A diskette that holds nothing but a boot block boots, writes what it should, and halts. */
class BootCasesTest {
  private static final int BOOT_SECTORS = 4;

  static List<Path> texts() {
    return Cases.in("boot", ".alva");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void itWritesWhatIsExpected(Path text, @TempDir Path folder) throws IOException {
    int size = Medium.SECTOR_BYTES;
    byte[] code = Arrays.copyOf(Alva.assemble(SourceText.read(text)).image(), BOOT_SECTORS * size);
    byte[] image = new byte[Medium.TRACKS * Medium.SECTORS_PER_TRACK * size];
    Arrays.fill(image, (byte) 0xE5);
    for (int part = 0; part < BOOT_SECTORS; part++) {
      System.arraycopy(
          code, part * size, image, (Medium.SECTORS_PER_TRACK + 2 * part) * size, size);
    }
    String file = Files.write(folder.resolve("boot.dsk"), image).toString();

    Cli.Result result = Cli.run("boot", "--engine", "pdp11", "--limit", "1000000", file);

    assertThat(result.out()).isEqualTo(Cases.beside(text, ".out"));
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("HALT instruction");
  }
}
