package edison.app.simh;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.disks.SampleDisks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimhCommandTest {
  @TempDir Path folder;
  private String system;
  private String data;

  @BeforeEach
  void makeDiskettes() {
    system = newImage("system.dsk", "--system");
    data = newImage("data.dsk", "--");
  }

  @Test
  void theSetupAttachesBothImagesAndDepositsTheBootSector() {
    byte[] kernel = SampleDisks.kernel();
    int lastWord = (kernel[126] & 0xFF) | (kernel[127] & 0xFF) << 8;

    Cli.Result result = Cli.run("simh", system, data);

    assertThat(result.out().lines())
        .contains("set cpu 11/23", "attach ry0 " + system, "attach ry1 " + data)
        .endsWith("deposit 176 %06o".formatted(lastWord), "go 0", "quit")
        .filteredOn(line -> line.startsWith("deposit"))
        .hasSize(64)
        .allMatch(line -> line.matches("deposit [0-7]{1,3} [01][0-7]{5}"));
  }

  @Test
  void whatSimhCouldNotBootIsRefused() {
    assertRefused("has no kernel", data, system);
    assertRefused("cannot be in both drives", system, system);
    assertRefused("no such file", system, folder.resolve("absent.dsk").toString());
    assertRefused("ImageDisk file", system, newImage("archive.imd", "--"));
    assertRefused("misreads the path", system, newImage("100%1.dsk", "--"));
  }

  @Test
  void aPathMayFillSimhsCommandLine() throws IOException {
    Path deep = Files.createDirectory(folder.resolve("d".repeat(100)));
    int room = 254 - "attach ry1 ".length() - deep.toString().length() - 1;
    Path longest = Files.copy(Path.of(data), deep.resolve("n".repeat(room)));
    Path tooLong = Files.copy(Path.of(data), deep.resolve("n".repeat(room + 1)));

    assertThat(Cli.run("simh", system, longest.toString()).status()).isZero();
    assertRefused("too long for SIMH", system, tooLong.toString());
  }

  @Test
  void theSetupNeverReplacesAnImage() {
    assertThat(Cli.run("simh", system, data, "-o", data).err()).contains("would replace the input");
    assertThat(Cli.run("disk", "check", data).status()).isZero();
  }

  private String newImage(String name, String option) {
    String image = folder.resolve(name).toString();
    assertThat(Cli.run("disk", "new", option, image).status()).isZero();
    return image;
  }

  private static void assertRefused(String cause, String image0, String image1) {
    Cli.Result result = Cli.run("simh", image0, image1);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
    assertThat(result.out()).isEmpty();
  }
}
