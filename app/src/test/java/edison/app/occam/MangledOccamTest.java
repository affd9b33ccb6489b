package edison.app.occam;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A damaged program is refused with a message, or else it runs. */
class MangledOccamTest {
  private static final Pattern PIECE = Pattern.compile("(?s)[\\w.]+|  |:=|.");
  private static final List<String> STRAYS =
      List.of(":", "PROC", "PRI", "PLACED", "ALLOCATE", "TABLE", "\"", "\t", "\0", "\uD83D\uDE00");

  @Test
  void neverCrashes() throws IOException {
    List<String> programs = OccamProgramsTest.programs();
    var random = new Random(1983);
    Set<String> accepted = new HashSet<>();
    for (int round = 0; round < 1000; round++) {
      String text = mangle(programs.get(round % programs.size()), random);
      Compilation compilation = Languages.compile(SourceText.of("test.occ", text));
      if (compilation.program().isEmpty()) {
        assertThat(compilation.messages()).as(text).contains(": error: ");
      } else if (accepted.add(text)) {
        Cli.Result result = Runs.run(text, "abc", "--limit=20000");
        assertThat(result.status()).as("%s\n%s", text, result.err()).isIn(0, 3, 4, 5);
        assertThat(result.err()).as(text).doesNotContain("Exception", "internal");
      }
    }
    assertThat(accepted).hasSizeBetween(25, 250);
  }

  private static String mangle(String program, Random random) {
    String bare = program.replaceAll("(?m)^--.*\n| -- .*", "");
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(bare).results().map(MatchResult::group).toList());
    for (int blows = 1 + random.nextInt(2); blows > 0 && !pieces.isEmpty(); blows--) {
      int at = random.nextInt(pieces.size());
      String other = pieces.get(random.nextInt(pieces.size()));
      switch (random.nextInt(6)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.add(at, other);
        case 2 -> pieces.add(at, STRAYS.get(random.nextInt(STRAYS.size())));
        case 3 -> pieces.subList(at, pieces.size()).clear();
        default -> pieces.set(at, other);
      }
    }
    return String.join("", pieces);
  }
}
