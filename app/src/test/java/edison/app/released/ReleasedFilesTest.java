package edison.app.released;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Diskette images, the system on them, and object files. */
class ReleasedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"work.dsk", "work.imd"})
  void anImageOpensWhole(String name) throws IOException {
    String image = diskette(name);

    assertThat(Cli.run("disk", "check", image).status()).isZero();
    assertThat(Cli.run("disk", "list", image).out())
        .containsPattern("numbers +protected +7 pages +3492 words")
        .containsPattern("sum +unprotected +1 pages +103 words");
    assertThat(Cli.run("disk", "get", image, "numbers").out())
        .isEqualTo(IntStream.rangeClosed(1, 900).mapToObj(n -> n + "\n").collect(joining()));
    assertThat(Cli.run("disk", "get", image, "sumtext").out())
        .isEqualTo(Files.readString(Released.FOLDER.resolve("sum.edison")));
  }

  @ParameterizedTest
  @CsvSource({"core, work.imd", "pdp11, work.dsk"})
  void theSystemBootsAndCompilesAndRuns(String engine, String name) throws IOException {
    String work = diskette(name);
    String keys = "ssum\ncompile sumtext again 1 no\nagain\n";

    Cli.Result session =
        Cli.runWithInput(keys, "boot", "--engine", engine, diskette("system.dsk"), work);

    assertThat(session.status()).as(session.err()).isZero();
    assertThat(session.out()).contains("Command = sum\r\nAB", "Command = again\r\nAB");
    assertThat(Cli.run("disk", "list", work).out()).containsPattern("again .* 83 words");
    assertThat(Cli.run("disk", "check", work).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"core, sum.code", "pdp11, sum.code", "core, command.code", "pdp11, command.code"})
  void anObjectFileRuns(String engine, String name) {
    Cli.Result result = Cli.run("run", "--engine", engine, Released.FOLDER.resolve(name) + "");

    assertThat(result).isEqualTo(new Cli.Result(0, "AB", ""));
  }

  private String diskette(String name) throws IOException {
    return Released.copy("diskettes/" + name, folder).toString();
  }
}
