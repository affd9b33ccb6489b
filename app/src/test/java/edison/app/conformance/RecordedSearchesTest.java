package edison.app.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.report.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each line of the cases in {@code search}: its verdict, and a replay that ends alike. */
class RecordedSearchesTest {
  private static final Map<String, Integer> STATUSES =
      Map.of("ok", 0, "failure", 3, "deadlock", 4, "race", 6, "starvation", 7, "output", 8);

  static List<Arguments> searches() throws IOException {
    List<Arguments> searches = new ArrayList<>();
    for (Path verdicts : Cases.in("search", ".verdicts")) {
      for (String line : Files.readAllLines(verdicts, UTF_8)) {
        String[] sides = line.split("=>", 2);
        searches.add(Arguments.of(Cases.sibling(verdicts, ""), sides[0].strip(), sides[1].strip()));
      }
    }
    return searches;
  }

  @ParameterizedTest
  @MethodSource("searches")
  void getsItsVerdictAndReplaysToIt(
      Path program, String options, String wanted, @TempDir Path folder) throws IOException {
    Path schedule = folder.resolve("found.schedule");
    List<String> words =
        new ArrayList<>(List.of("explore", "--json", "--save=" + schedule, program.toString()));
    options
        .replace(" ", "\n")
        .lines()
        .map(word -> word.equals("OUT") ? Cases.sibling(program, ".out").toString() : word)
        .forEach(words::add);

    Cli.Result search =
        Cli.runWithInput(Cases.beside(program, ".in"), words.toArray(String[]::new));

    boolean listsOutputs = options.contains("--outputs");
    assertThat(search.status()).as(search.out()).isEqualTo(listsOutputs ? 0 : STATUSES.get(wanted));
    if (listsOutputs) {
      assertThat(search.out().replace("\\u000a", "\\n")).contains("\"outputs\": " + wanted);
    } else if (search.status() != 0) {
      Cli.Result replay = Cli.run("run", "--schedule=" + schedule, program.toString());
      assertThat(replay.status()).as(replay.err()).isEqualTo(search.status());
      assertThat(search.out())
          .contains(
              new Json()
                  .with("message", replay.firstMessage())
                  .toString()
                  .replaceAll("^\\{|}$", ""));
    }
  }
}
