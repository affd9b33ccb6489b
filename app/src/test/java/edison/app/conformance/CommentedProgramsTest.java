package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.run.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A case in {@code resources/programs} is one text. Its comments {@code "reads: ..."} and {@code
 * "writes: ..."} add up to its input and output, and {@code "fails: ..."} stands on the line that
 * fails and gives the start of the reason.
 */
class CommentedProgramsTest {
  static Stream<Arguments> everyProgramOnEveryEngine() {
    return Cases.in("../programs", ".edison").stream()
        .flatMap(file -> Arrays.stream(Engine.values()).map(engine -> Arguments.of(file, engine)));
  }

  private static Matcher comments(String word, String text) {
    return Pattern.compile('"' + word + ": ([^\"]*)\"").matcher(text);
  }

  private static String sum(String word, String text) {
    return comments(word, text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("everyProgramOnEveryEngine")
  void behavesAsItsCommentsSay(Path file, Engine engine) throws IOException {
    String text = Files.readString(file);
    Matcher failure = comments("fails", text);

    Cli.Result result =
        Cli.runWithInput(sum("reads", text), "run", "--engine", engine.name(), file.toString());

    assertThat(result.out()).as(result.err()).isEqualTo(sum("writes", text));
    if (failure.find()) {
      long line = text.substring(0, failure.end()).lines().count();
      assertThat(result.status()).isEqualTo(3);
      assertThat(result.firstMessage()).startsWith(file + ":" + line + ": " + failure.group(1));
    } else {
      assertThat(result.status()).as(result.err()).isZero();
    }
  }
}
