package edison.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What all commands have in common. */
class UsageTest {
  private static final String HELLO =
      Cli.ROOT.resolve("sample-disks/examples/hello.edison").toString();

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          chek                                 | chek is neither a file nor a command; did you mean 'edison check'?
          xyzzy                                | xyzzy is neither a file nor a command; see edison --help
          disk get p --all -o -                | --all needs a folder to write to
          run --seed x p                       | 'x' is not a whole number
          run --limit 1e6 p                    | '1e6' is not a whole number
          run --seed 9223372036854775808 p     | 9223372036854775808 has too many digits
          run --seed 9223372036854775807 p     | cannot read p
          explore --time 2147483648 p          | 2147483648 has too many digits
          explore --time 2147483647 p          | cannot read p
          """)
  void wrongUsageIsExplained(String line, String message) {
    Cli.Result result = Cli.run(line.split(" ", -1));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void helpIsACommandToo() {
    assertThat(Cli.run("help")).isEqualTo(Cli.run("--help"));
    assertThat(Cli.run("help", "run")).isEqualTo(Cli.run("run", "--help"));
  }

  @Test
  void aDashNamesStandardOutput() throws IOException {
    Path code = folder.resolve("hello.code");
    String image = folder.resolve("work.dsk").toString();
    Cli.run("compile", HELLO, "-o", code.toString());
    Cli.run("disk", "new", image);
    Cli.run("disk", "put", image, HELLO);

    assertThat(Cli.run("compile", HELLO, "-o", "-").out())
        .isEqualTo(new String(Files.readAllBytes(code), StandardCharsets.ISO_8859_1));
    assertThat(Cli.run("disk", "get", image, "hello", "-o", "-").out())
        .isEqualTo(Files.readString(Path.of(HELLO)));
  }
}
