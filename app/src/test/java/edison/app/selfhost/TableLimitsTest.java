package edison.app.selfhost;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.run.Engine;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Up to a limit the code is right, and the store suffices; beyond it the message names it. */
class TableLimitsTest {
  private static final String OPERANDS =
      """
      array row [0:1] (int)
      proc p var i: int; r: row; b: bool
      proc f(x: int): int begin val f := x end
      """;

  record Limit(String name, int most, String message, IntFunction<String> text) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Limit> ofTheCompiler() {
    return Stream.of(
        new Limit(
            "names",
            999,
            "name limit",
            n -> "proc p const " + listed(n, ";", i -> "c" + i + "=1") + " begin skip end"),
        new Limit(
            "letters",
            7994,
            "char limit",
            n -> "proc p var " + "v".repeat(n) + ": int begin skip end"),
        new Limit("lines", 32766, "line limit", n -> "\n".repeat(n) + "proc p begin skip end"),
        new Limit(
            "labels",
            2499,
            "label limit",
            n -> "proc p begin " + listed(n, ";", i -> "if true do skip end") + " end"),
        new Limit(
            "code", 6139, "code limit", n -> "proc p begin " + "halt;".repeat(n) + "skip end"),
        new Limit(
            "nested calls",
            27,
            "block limit",
            n -> assignment("1 + 1 * f(".repeat(n) + "1" + ")".repeat(n))),
        new Limit(
            "nested indexes",
            27,
            "block limit",
            n -> assignment("1 + 1 * r[".repeat(n) + "1" + "]".repeat(n))),
        new Limit(
            "nested arguments",
            13,
            "block limit",
            n -> assignment("addr(r[".repeat(n) + "1" + "])".repeat(n))),
        new Limit(
            "nested statements",
            27,
            "block limit",
            n ->
                OPERANDS
                    + "begin "
                    + "when b do ".repeat(n)
                    + "i := 1"
                    + " end".repeat(n)
                    + " end"),
        new Limit(
            "nested procedures",
            29,
            "block limit",
            n -> "proc p ".repeat(n) + "begin skip end ".repeat(n)),
        new Limit(
            "processes",
            127,
            "process limit",
            n ->
                "proc p begin cobegin 0 do cobegin "
                    + listed(n, " also ", i -> i % 128 + " do skip")
                    + " end end end"));
  }

  private static String assignment(String expression) {
    return OPERANDS + "begin i := " + expression + " end";
  }

  private static String listed(int count, String separator, IntFunction<String> item) {
    return IntStream.rangeClosed(1, count).mapToObj(item).collect(joining(separator));
  }

  @ParameterizedTest
  @MethodSource
  void ofTheCompiler(Limit limit) throws IOException {
    for (Engine engine : Engine.values()) {
      Bench bench = new Bench(engine);
      String fitting = limit.text().apply(limit.most());
      Bench.Outcome within = bench.compile(fitting);
      assertThat(within.code())
          .as(within.toString())
          .isPresent()
          .isEqualTo(Cases.hostCode(fitting));
      Bench.Outcome beyond = bench.compile(limit.text().apply(limit.most() + 1));
      assertThat(beyond.screen()).contains("\n" + limit.message() + "\n");
      assertThat(bench.names(1)).containsExactly("text");
    }
  }

  static Stream<Limit> ofTheAssembler() {
    return Stream.of(
        new Limit("names", 600, "name limit", n -> listed(n, " ", i -> "word w" + i)),
        new Limit(
            "letters", 399, "char limit", n -> listed(n, " ", i -> "word w%09d".formatted(i))));
  }

  @ParameterizedTest
  @MethodSource
  void ofTheAssembler(Limit limit) throws IOException {
    for (Engine engine : Engine.values()) {
      Bench bench = new Bench(engine);
      Bench.Outcome within = bench.assemble(limit.text().apply(limit.most()));
      assertThat(within.code()).as(within.toString()).isPresent();
      assertThat(bench.assemble(limit.text().apply(limit.most() + 1)).screen())
          .contains("\n" + limit.message() + "\n");
    }
  }

  @Test
  void theFirstHundredFaultyLinesAreNoted() throws IOException {
    String text = "proc p begin\n" + listed(150, ";\n", i -> "missing" + i) + " end";
    assertThat(new Bench(Engine.CORE).compile(text).notes())
        .hasSize(100)
        .startsWith("line    2 undeclared name")
        .endsWith("line  101 undeclared name");
  }
}
