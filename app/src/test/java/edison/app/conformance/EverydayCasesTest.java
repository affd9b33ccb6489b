package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EverydayCasesTest {
  static Stream<Arguments> cases() {
    List<Path> programs =
        Cases.in("everyday", "").stream()
            .filter(file -> !file.toString().matches(".*\\.(in|out)"))
            .toList();
    return Stream.concat(
        programs.stream().map(program -> Arguments.of(program, "core")),
        Cases.in("everyday", ".edison").stream().map(program -> Arguments.of(program, "pdp11")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void writesItsOutput(Path program, String engine) throws IOException {
    Cli.Result result =
        Cli.runWithInput(
            Cases.beside(program, ".in"), "run", "--engine", engine, program.toString());

    assertThat(result.out()).as(result.err()).isEqualTo(Cases.beside(program, ".out"));
    assertThat(result.status()).as(result.err()).isZero();
  }
}
