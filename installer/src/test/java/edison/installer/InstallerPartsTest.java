package edison.installer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import edison.app.cli.EdisonCommand;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** What can be checked of the installers without the system that each is for. */
class InstallerPartsTest {
  private static final Path APP = Path.of(System.getProperty("edison.root"), "app");

  @Test
  void eachEntryOfTheWindowsIconLeadsToAnImageOfItsSize() throws IOException {
    ByteBuffer file = ByteBuffer.wrap(IconFiles.ico()).order(ByteOrder.LITTLE_ENDIAN);
    List<Integer> sizes = new ArrayList<>();
    for (int entry = 6; sizes.size() < file.getShort(4); entry += 16) {
      int size = widthOf(file, file.getInt(entry + 12), file.getInt(entry + 8));
      assertThat(file.get(entry)).isEqualTo((byte) size);
      sizes.add(size);
    }
    assertThat(sizes).contains(16, 32, 48, 256);
  }

  @Test
  void theChunksOfTheMacIconFillItsFile() throws IOException {
    ByteBuffer file = ByteBuffer.wrap(IconFiles.icns());
    List<String> chunks = new ArrayList<>();
    for (int at = 8; at != file.capacity(); at += file.getInt(at + 4)) {
      String type = new String(file.array(), at, 4, US_ASCII);
      chunks.add(type + " " + widthOf(file, at + 8, file.getInt(at + 4) - 8));
    }
    assertThat(file.getInt(4)).isEqualTo(file.capacity());
    assertThat(chunks).contains("ic07 128", "ic08 256", "ic09 512");
  }

  @Test
  void theWindowsInstallerAddsItsFolderToThePathOrIsNotBuilt() throws IOException {
    assertThat(WindowsInstaller.withCommandOnPath("<Product><Feature></Feature></Product>"))
        .containsSubsequence("<Feature>", "Name=\"PATH\"", "[INSTALLDIR]", "</Feature>");
    assertThatIOException().isThrownBy(() -> WindowsInstaller.withCommandOnPath("<Product/>"));
  }

  @Test
  void onlyTheWindowGoesIntoTheStartMenuOrTheInstallerIsNotBuilt() throws IOException {
    String main = "<main-launcher>Edison Workbench</main-launcher>";

    assertThat(WindowsInstaller.withMainLauncherOnly(main + "<add-launcher>edison</add-launcher>"))
        .isEqualTo(main);
    assertThatIOException().isThrownBy(() -> WindowsInstaller.withMainLauncherOnly(main));
  }

  @Test
  void theManualPageHasNestedCommandsAndTheirOptions() {
    assertThat(ManualPage.of(EdisonCommand.commandLine(), "1.2.3"))
        .containsSubsequence("1.2.3", ".SS edison disk list", "\\-\\-json", ".SH EXIT STATUS")
        .doesNotContain("${");
  }

  @Test
  void everyLibraryThatIsShippedHasANotice() throws IOException {
    Pattern shipped = Pattern.compile("<artifactId>(.*)</artifactId>\\s*<version>\\d.*\\s*</dep");
    List<String> libraries =
        shipped
            .matcher(Files.readString(APP.resolve("pom.xml")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(libraries).contains("picocli");
    assertThat(APP.resolve("src/main/resources/META-INF/NOTICES.txt"))
        .content()
        .contains(libraries);
  }

  private static int widthOf(ByteBuffer file, int offset, int length) throws IOException {
    byte[] image = new byte[length];
    file.get(offset, image);
    return ImageIO.read(new ByteArrayInputStream(image)).getWidth();
  }
}
