package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code edison assemble} gives the bytes that the reference assembler gave. */
class RecordedAssemblerTest {
  @TempDir Path folder;

  static List<Path> texts() {
    return Cases.in("alva", ".alva");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void theImageIsAsRecorded(Path text) {
    Path image = folder.resolve("image.bin");

    Cli.Result result = Cli.run("assemble", text.toString(), "-o", image.toString());

    assertThat(result).isEqualTo(new Cli.Result(0, "", ""));
    assertThat(image).hasSameBinaryContentAs(Cases.sibling(text, ".bin"));
  }

  @Test
  void aMistakeLeavesTheOldImage() throws IOException {
    Path text = Files.writeString(folder.resolve("bad.alva"), "do start: branch(nowhere)\n");
    Path image = Files.writeString(folder.resolve("image.bin"), "old");

    Cli.Result result = Cli.run("assemble", text.toString(), "-o", image.toString(), "--listing");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.firstMessage()).startsWith(text + ":1:18: error: undeclared name");
    assertThat(image).hasContent("old");
    assertThat(Cli.run("check", text.toString()).err()).isEqualTo(result.err());
  }

  @Test
  void wrongUsageIsExplained() throws IOException {
    String text = Files.writeString(folder.resolve("good.alva"), "word w\n").toString();

    assertThat(Cli.run("assemble", text).err()).contains("-o OUT", "--listing");
    assertThat(Cli.run("assemble", text, "-o", text).err()).contains("would replace the input");
    assertThat(Cli.run("assemble", text + "x", "-l").err()).contains("no such file");
    assertThat(Cli.run("run", text).err()).contains("assemble");
    assertThat(Path.of(text)).hasContent("word w");
  }
}
