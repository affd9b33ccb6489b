package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessageCasesTest {
  static List<Path> cases() {
    return Cases.in("messages", ".says");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void getsOneMessageWithTheRightAdvice(Path says) throws IOException {
    List<String> wanted = Files.readAllLines(says);

    Cli.Result result = Cli.run("check", Cases.sibling(says, "").toString());

    assertThat(result.status()).as(result.err()).isEqualTo(Integer.parseInt(wanted.get(0)));
    assertThat(result.err().lines().filter(line -> line.matches(".*: (error|warning): .*")))
        .hasSize(1);
    // The file's name and the lines that a message quotes are not its own words.
    String said = result.err().replaceAll("(?m)^ *\\d* \\|.*$|^.*: (?=error: |warning: )", "");
    assertThat(said).containsPattern(wanted.get(1));
    for (String unwanted : wanted.subList(2, wanted.size())) {
      assertThat(said).doesNotContainPattern(unwanted);
    }
  }
}
