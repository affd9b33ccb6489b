package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordedOccamTest {
  static List<Path> accepted() {
    return Cases.in("occam", ".out");
  }

  static List<Path> refused() {
    return Cases.in("occam", ".error");
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void writesItsOutputAndEndsAsExpected(Path output) throws IOException {
    Path program = Cases.sibling(output, ".occ");
    Cli.Result result = Cli.runWithInput(Cases.beside(output, ".in"), "run", program.toString());
    assertThat(result.out()).as(result.err()).isEqualTo(Cases.beside(output, ".out"));
    String failure = Cases.beside(output, ".failure").strip();
    if (failure.isEmpty()) {
      assertThat(result.status()).as(result.err()).isZero();
    } else {
      assertThat(result.status()).isEqualTo(failure.endsWith("deadlock") ? 4 : 3);
      assertThat(result.err()).startsWith(program + failure.replaceFirst("line (\\d+)", ":$1:"));
    }
  }

  @ParameterizedTest
  @MethodSource("refused")
  void isRefusedForOneMistakeOnItsLine(Path error) throws IOException {
    Path program = Cases.sibling(error, ".occ");
    String line = Cases.beside(error, ".error").replaceFirst("(?s) .*", "");
    Cli.Result result = Cli.run("check", program.toString());
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith(program + ":" + line + ":").containsOnlyOnce(": error: ");
  }
}
