package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.run.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each text, and each object file of the 1982 compiler, runs on both processors as recorded. */
class RecordedProgramsTest {
  static Stream<Arguments> everyProgramOnEveryEngine() {
    return Stream.concat(
            Cases.in("programs", ".edison").stream(), Cases.in("programs", ".code").stream())
        .flatMap(file -> Arrays.stream(Engine.values()).map(engine -> Arguments.of(file, engine)));
  }

  @ParameterizedTest
  @MethodSource("everyProgramOnEveryEngine")
  void runsAsRecorded(Path file, Engine engine) throws IOException {
    String failure = Cases.beside(file, ".failure").strip();

    Cli.Result result =
        Cli.runWithInput(
            Cases.beside(file, ".in"), "run", "--engine", engine.name(), file.toString());

    assertThat(result.out()).isEqualTo(Cases.beside(file, ".out"));
    if (failure.isEmpty()) {
      assertThat(result.status()).as(result.err()).isZero();
    } else {
      String[] words = failure.split(" ", 3);
      assertThat(result.status()).isEqualTo(3);
      assertThat(result.firstMessage()).startsWith(file + ":" + words[1] + ": " + words[2]);
    }
  }
}
