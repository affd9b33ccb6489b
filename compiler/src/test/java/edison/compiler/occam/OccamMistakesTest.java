package edison.compiler.occam;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Compilation;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.occam.syntax.Limits;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OccamMistakesTest {
  private static final String MARK = "-- error: ";

  static Compilation compile(String text) {
    return new Occam().compile(SourceText.of("test.occ", text));
  }

  /** Blank lines part the programs, and a comment marks each line that has a mistake. */
  static List<String> programs() throws IOException {
    try (InputStream in = OccamMistakesTest.class.getResourceAsStream("mistakes.txt")) {
      return List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n"));
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void reportsJustTheMarkedMistakes(String program) {
    List<String> expected = new ArrayList<>();
    List<String> lines = program.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int mark = lines.get(i).indexOf(MARK);
      if (mark >= 0) {
        expected.add((i + 1) + " " + lines.get(i).substring(mark + MARK.length()));
      }
    }
    Compilation compilation = compile(program);
    assertThat(compilation.diagnostics())
        .as(compilation.messages())
        .map(
            error -> compilation.source().line(error.span().start()) + " " + error.mistake().text())
        .isEqualTo(expected);
  }

  @Test
  void aConflictShowsBothUses() {
    assertThat(compile("VAR x :\nPAR\n  x := 1\n  screen ! x\n").messages())
        .startsWith(
            "test.occ:4:12: error: shared variable: "
                + "'x' is used here, and changed by a parallel process")
        .contains("it is changed here");
  }

  @Test
  void helpsWithMisspellingAndRecursion() {
    assertThat(compile("scren ! 1").messages()).contains("did you mean 'screen'?");
    assertThat(compile("PROC p =\n  p :\np").messages()).contains("occam has no recursion");
  }

  @Test
  void limitsIndentation() {
    assertLimit(Limits.MAX_NESTING, n -> lines(n + 1, level -> "  ".repeat(level) + "PAR"));
  }

  @Test
  void limitsBrackets() {
    assertLimit(Limits.MAX_NESTING, n -> "screen ! " + "(".repeat(n) + "NOW" + ")".repeat(n));
  }

  @Test
  void limitsStringsAlsoWhenBroken() {
    assertLimit(Limits.MAX_STRING, n -> "DEF s = \"a\"\n  \"" + "b".repeat(n - 1) + "\" :\nSKIP");
  }

  @Test
  void limitsNames() {
    assertLimit(Limits.MAX_NAMES, n -> lines(n, i -> "VAR x" + i + " :") + "SKIP");
  }

  @Test
  void limitsVectors() {
    assertLimit(Limits.MAX_VECTOR, n -> "VAR v[" + n + "] :\nSKIP");
    assertLimit(4 * Limits.MAX_VECTOR, n -> "VAR v[BYTE " + n + "] :\nSKIP");
  }

  @Test
  void limitsFrames() {
    String vectors = lines(7, i -> "VAR v[" + Limits.MAX_VECTOR + "] :") + "VAR x :\n";
    int rest = CodeBuilder.MAX_WORDS - 7 * Limits.MAX_VECTOR - 1;
    assertLimit(rest, n -> vectors + "VAR w[" + n + "] :\nSKIP");
  }

  @Test
  void longListsNeedNoDeepRecursion() {
    assertThat(compile("screen ! NOW" + " + NOW".repeat(20_000)).messages()).isEmpty();
    assertThat(compile("IF\n" + "  NOW = 1\n    SKIP\n".repeat(10_000)).messages()).isEmpty();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  private static void assertLimit(int limit, IntFunction<String> program) {
    assertThat(compile(program.apply(limit)).messages()).isEmpty();
    assertThat(compile(program.apply(limit + 1)).diagnostics())
        .map(error -> error.mistake().text())
        .containsExactly("limit exceeded");
  }
}
