package edison.app.io;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
  @TempDir Path folder;

  @Test
  void wildcardsStandForTheFilesThatMatchInOrder() throws IOException {
    for (String name : List.of("b.edison", "A.EDISON", "[c].edison", "d.sp", "dxsp")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + "/";

    assertThat(FileNames.expand(List.of("check", in + "*.edison", in + "?.sp", in + "[c]*")))
        .containsExactly(
            "check",
            in + "[c].edison",
            in + "A.EDISON",
            in + "b.edison",
            in + "d.sp",
            in + "[c].edison");
  }

  @Test
  void whatMatchesNothingStays() {
    List<String> arguments = List.of(folder + "/*.occ", folder + "/none/*", "-?", "a\0/*");

    assertThat(FileNames.expand(arguments)).isEqualTo(arguments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "explore", "check", "boot", "disk list", "run --printer"})
  void aNameThatNoFileCanHaveIsRefusedInOneLine(String command) {
    Cli.Result result = Cli.run((command + " a\0b").split(" "));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).startsWith("edison: a?b cannot be the name of a file");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"run", "check", "explore", "disk list", "disk new", "help", "run a"})
  void controlCharactersInANameNeverReachTheTerminal(String command) throws IOException {
    Path file = Files.writeString(folder.resolve("a\033[2J\007\r\t\nb"), "proc p begin x end");
    Cli.Result result = Cli.run((command + " " + file).split(" "));

    assertThat(result.out() + result.err())
        .contains("a?[2J????b")
        .doesNotContain("\033", "\007", "\r");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void norDoTheyThroughStandardOutput() {
    String image = folder.resolve("a\033c.dsk").toString();
    Cli.run("disk", "new", image);

    assertThat(Cli.run("disk", "check", image).out()).endsWith("a?c.dsk: ok\n");
  }
}
