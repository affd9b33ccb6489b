package edison.app.superpascal;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.superpascal.syntax.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit, on both sides. */
class LimitsTest {
  @TempDir Path folder;

  private Cli.Result perform(String command, String block) throws IOException {
    Path file = Files.writeString(folder.resolve("p.sp"), "program p;\n" + block + ".");
    return Cli.run(command, file.toString());
  }

  private void assertLimit(String command, int most, IntFunction<String> block, String message)
      throws IOException {
    assertThat(perform(command, block.apply(most)).err()).isEmpty();
    Cli.Result beyond = perform(command, block.apply(most + 1));
    assertThat(beyond.firstMessage()).contains(message);
    assertThat(beyond.err().lines().filter(line -> line.contains("error: "))).hasSizeLessThan(2);
  }

  @Test
  void phrasesNest() throws IOException {
    int most = Limits.NESTING;
    String deep = "nested at most 250 deep";
    assertLimit("run", most, n -> "begin ".repeat(n - 1) + " end".repeat(n - 1), deep);
    assertLimit(
        "run", most, n -> "begin " + "parallel ".repeat(n - 2) + " end".repeat(n - 1), deep);
    assertLimit(
        "run",
        most,
        n -> "begin assume " + "(".repeat(n - 3) + "true" + ")".repeat(n - 3) + " end",
        deep);
    assertLimit(
        "run",
        most,
        n -> "procedure q; ".repeat(n - 2) + "begin end; ".repeat(n - 2) + "begin end",
        deep);
  }

  @Test
  void typesNest() throws IOException {
    assertLimit(
        "run",
        Limits.NESTING,
        depth ->
            IntStream.range(0, depth)
                .mapToObj(n -> "t" + (n + 1) + " = record f: t" + n + " end;")
                .collect(Collectors.joining("\n", "type t0 = (a);", " begin end")),
        "types may be nested at most 250 deep");
  }

  @Test
  void operatorsInOneExpression() throws IOException {
    String many = "at most 500 operators";
    assertLimit(
        "run",
        Limits.OPERATORS,
        n -> "var i: integer; begin i := 0; i := i" + " + i".repeat(n) + " end",
        many);
    assertLimit(
        "run",
        Limits.OPERATORS,
        n -> "var b: boolean; begin b := true; b := " + "not ".repeat(n) + "b end",
        many);
  }

  @Test
  void symbolsAndStrings() throws IOException {
    assertLimit(
        "check",
        Limits.SYMBOLS,
        n -> "begin" + ";".repeat(n - 6) + "end",
        "at most 250000 symbols");
    assertLimit("run", 80, n -> "begin write('" + "x".repeat(n) + "') end", "1 to 80 characters");
  }

  @Test
  void wordsOfATypeAndOfABlock() throws IOException {
    int most = CodeBuilder.MAX_WORDS;
    assertLimit(
        "check", most, n -> "type t = array [1.." + n + "] of char; begin end", "a type may take");
    assertLimit(
        "check",
        most - 1,
        n -> "type t = array [1.." + n + "] of char; var a: t; b: char; begin end",
        "a block may have");
    assertThat(perform("check", "type t = array [-maxint..maxint] of real; begin end").err())
        .contains("takes 8589934590 words");
  }

  @Test
  void wordsOfAStatementsOperands() throws IOException {
    String declarations =
        "type t = array [1..16000000] of char; var a: t; function f(x: t): t; begin f := x end;";
    assertLimit(
        "check",
        3,
        n ->
            declarations
                + " begin a[1] := 'x'; a := "
                + "f(".repeat(n)
                + "a"
                + ")".repeat(n)
                + " end",
        "the operands of a statement");
  }

  @Test
  void recursionGoesAMillionDeepAndThenFails() throws IOException {
    String count =
        "function count(n: integer): integer; begin if n <> 0 then count := count(n - 1) + 1 end;";

    assertThat(perform("run", count + " begin write(count(1000000):1) end").out())
        .isEqualTo("1000000");
    Cli.Result endless = perform("run", count + " begin write(count(-1):1) end");
    assertThat(endless.firstMessage()).contains("variable limit exceeded: the calls of a process");
    assertThat(endless.err().lines()).hasSizeLessThan(20);
  }

  @Test
  void aDeadlockOfThousandsIsToldInShort() throws IOException {
    Cli.Result result =
        perform(
            "run",
            "type c = *(char); procedure q; var own: c; begin open(own); send(own, 'x') end;"
                + " begin forall i := 1 to 5000 do q end");

    assertThat(result.status()).isEqualTo(4);
    assertThat(result.firstMessage()).contains("5000 processes");
    assertThat(result.err()).endsWith("... and 4872 more\n");
  }
}
