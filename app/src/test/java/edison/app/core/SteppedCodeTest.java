package edison.app.core;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code for a search tells it which words are used, and which temporaries a state must hold. */
class SteppedCodeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "copy := target              | data race: two processes use target",
        "when true do source := 8 end | data race: two processes use source",
        "copy := 1; copy := 2        | halt"
      })
  void obtainReadsOneWordAndWritesAnother(String other, String verdict) throws IOException {
    String text =
        """
        proc main
          var source, target, copy: int
        begin source := 7; target := 0; copy := 0;
          cobegin 1 do obtain(addr(source), target) also 2 do %s end;
          if target = 7 do halt end
        end
        """;

    assertThat(explore("p.edison", text.formatted(other))).contains(verdict);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0"})
  void statesDifferInAWordThatIsReceivedButNotYetStored(int first, int second) throws IOException {
    String text =
        """
        CHAN c :
        PAR
          VAR x :
          SEQ
            c ? x
            x := 1 / x
          ALT
            SKIP
              c ! %d
            SKIP
              c ! %d
        """;

    assertThat(explore("p.occ", text.formatted(first, second))).contains("divides by zero");
  }

  private String explore(String name, String text) throws IOException {
    Cli.Result result =
        Cli.run("explore", Files.writeString(folder.resolve(name), text).toString());
    return result.out() + result.err();
  }
}
