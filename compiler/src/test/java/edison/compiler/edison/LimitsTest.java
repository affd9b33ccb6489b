package edison.compiler.edison;

import static edison.compiler.edison.Texts.compile;
import static edison.compiler.edison.Texts.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.edison.syntax.Limits;
import edison.vm.code.ObjectCode;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final int STORE = Limits.STORE_WORDS;

  /** Half of what a Java thread usually has. */
  private static final int SMALL_STACK = 512 << 10;

  private static String main(String declarations, String statements) {
    return "proc main " + declarations + " begin " + statements + " end";
  }

  private static String nest(String opening, String core, String closing, int depth) {
    return opening.repeat(depth) + core + closing.repeat(depth);
  }

  private static String each(int count, String separator, IntFunction<String> phrase) {
    return IntStream.rangeClosed(1, count).mapToObj(phrase).collect(Collectors.joining(separator));
  }

  private static Arguments limit(String name, int largest, IntFunction<String> text) {
    return Arguments.of(named(name, text), largest);
  }

  /** The statement part and the outermost expression are levels too. */
  static Stream<Arguments> nestings() {
    int deep = Limits.NESTING;
    return Stream.of(
        limit(
            "parentheses",
            deep - 2,
            n -> main("var x: int", "x := " + nest("1 + 1 * (", "1", ")", n))),
        limit("not", deep - 2, n -> main("var b: bool", "b := " + "not ".repeat(n) + "true")),
        limit(
            "indexes",
            deep - 2,
            n -> main("array r [0:0] (int) var a: r; x: int", "x := " + nest("a[", "0", "]", n))),
        limit(
            "calls",
            deep - 2,
            n ->
                main(
                    "var x: int proc f(y: int): int begin skip end",
                    "x := " + nest("f(", "0", ")", n))),
        limit("statements", deep - 1, n -> main("", nest("if true do ", "skip", " end", n))),
        limit("procedures", deep - 1, n -> main(nest("proc p ", "", " begin skip end", n), "skip")),
        limit("modules", deep - 1, n -> main(nest("module ", "", " begin skip end", n), "skip")),
        limit("headings", deep, n -> nest("proc p(", "x: int", ")", n) + " begin skip end"));
  }

  static Stream<Arguments> sizes() {
    return Stream.of(
        limit(
            "types in types",
            Limits.NESTING,
            n ->
                "enum t0(a) "
                    + each(n, " ", k -> "array t" + k + " [1:1] (t" + (k - 1) + ")")
                    + main("", "skip")),
        limit("array", STORE, n -> "array t [1:" + n + "] (int) " + main("", "skip")),
        limit(
            "array of arrays",
            1,
            n -> "array t [1:" + STORE + "] (int) array u [1:" + n + "] (t) " + main("", "skip")),
        limit(
            "record",
            STORE - 1,
            n -> "array t [1:" + n + "] (int) record r(a: t; b: int) " + main("", "skip")),
        limit(
            "variables", STORE - 5, n -> "array t [1:" + n + "] (int) " + main("var a: t", "skip")),
        limit(
            "parameters",
            STORE - 5,
            n -> "array t [1:" + n + "] (int) " + main("proc p(a: t) begin skip end", "skip")),
        limit(
            "result",
            STORE - 5,
            n -> "array t [1:" + n + "] (int) " + main("proc f: t begin skip end", "skip")),
        limit(
            "temporaries",
            (STORE - 6) / 2,
            n -> "array t [1:" + n + "] (int) " + main("var a: t", "a := a")),
        limit(
            "enumeration",
            32_768,
            n -> "enum t(" + each(n, ",", k -> "v" + k) + ") " + main("", "skip")),
        limit("code", (ObjectCode.MAX_BYTES - 18) / 4, n -> main("", each(n, ";", k -> "halt"))),
        limit("symbols", (Limits.SYMBOLS - 3) / 2, n -> main("", each(n, ";", k -> "skip"))));
  }

  @ParameterizedTest
  @MethodSource({"nestings", "sizes"})
  void theLargestIsAcceptedAndTheNextGetsOneMessage(IntFunction<String> text, int largest)
      throws Exception {
    assertThat(messagesOnSmallStack(text.apply(largest))).isEmpty();
    assertThat(messagesOnSmallStack(text.apply(largest + 1)))
        .singleElement()
        .asString()
        .startsWith("limit exceeded");
  }

  @ParameterizedTest
  @MethodSource("nestings")
  void endlessNestingGetsOneMessage(IntFunction<String> text, int largest) throws Exception {
    assertThat(messagesOnSmallStack(text.apply(100 * largest)))
        .singleElement()
        .asString()
        .contains("nested at most");
  }

  @Test
  void operatorsAtEveryLevelOfNestingFitTheUsualStack() throws Exception {
    String calls = nest("f(0 = 0 + 1 * ", "0", ")", Limits.NESTING - 2);
    String text = main("var x: int proc f(b: bool): int begin skip end", "x := " + calls);

    assertThat(messagesOnStack(2 * SMALL_STACK, text)).isEmpty();
  }

  private static List<String> messagesOnSmallStack(String text) throws Exception {
    return messagesOnStack(SMALL_STACK, text);
  }

  private static List<String> messagesOnStack(int bytes, String text) throws Exception {
    var task = new FutureTask<>(() -> messages(text));
    new Thread(null, task, "bounded stack", bytes).start();
    return task.get();
  }

  @Test
  void repetitionIsNotNesting() throws Exception {
    String sum = "x := 0" + " + 1".repeat(1000);
    String retyping = "x := x" + ":int".repeat(50_000);
    String branches = "if x = 0 do skip" + " else x = 1 do skip".repeat(1000) + " end";

    assertThat(messagesOnSmallStack(main("var x: int", sum + ";" + retyping + ";" + branches)))
        .isEmpty();
  }

  @Test
  void lengthsThatOverflowAnIntegerAreRefused() {
    String text =
        "array t [1:16384] (int) array u [#100000:32767] (t) " + main("var a, b, c, d: u", "skip");

    assertThat(messages(text))
        .containsExactly(
            "limit exceeded: a value of 'u' takes 1073741824 words, and the store has 28672");
  }

  @Test
  void errorsEndAtTheirLimit() {
    int most = Diagnostics.MAX_REPORTED;
    IntFunction<String> text = count -> main("", each(count, ";\n", k -> "missing" + k));

    assertThat(messages(text.apply(most)))
        .hasSize(most)
        .allMatch(message -> message.startsWith("undeclared"));
    assertThat(messages(text.apply(50 * most)))
        .hasSize(most + 1)
        .last()
        .asString()
        .contains("more than 100 errors");
  }

  @Test
  void theDebugTablesKnowLinesThatNoWordHolds() {
    var program = compile("\n".repeat(70_000) + main("", "halt")).program().orElseThrow();

    assertThat(program.symbols().steps()).allMatch(step -> step.where().line() == 70_001);
    assertThat(program.code().words()).contains(32_767);
  }
}
