package edison.app.superpascal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.scope.Declaration;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A case in {@code resources/superpascal} is one text. Each comment {@code reads:} or {@code
 * writes:} is a line of its input or output; {@code fails:}, {@code warns:} and {@code refused:}
 * stand on the lines that get a message, and give the start of it.
 */
class SuperPascalTest {
  @TempDir Path folder;

  static List<Path> recorded() throws IOException {
    return textsIn(Cli.CONFORMANCE.resolve("superpascal"));
  }

  static List<Path> commented() throws IOException {
    return textsIn(Cli.CONFORMANCE.resolveSibling("superpascal"));
  }

  private static List<Path> textsIn(Path cases) throws IOException {
    try (Stream<Path> files = Files.list(cases)) {
      return files.filter(file -> file.toString().endsWith(".sp")).sorted().toList();
    }
  }

  static String beside(Path text, String ending) throws IOException {
    Path other = Path.of(text.toString().replaceFirst("sp$", ending));
    return Files.exists(other) ? Files.readString(other, ISO_8859_1) : "";
  }

  private static List<Cli.Result> inTurnAndSeeded(Path file, String input) {
    return List.of(
        Cli.runWithInput(input, "run", file.toString()),
        Cli.runWithInput(input, "run", "--seed", "7", file.toString()));
  }

  @ParameterizedTest
  @MethodSource("recorded")
  void behavesAsTheOriginalDid(Path file) throws IOException {
    String[] error = beside(file, "error").strip().split(" ", 2);
    String[] failure = beside(file, "failure").strip().split(" ", 3);

    for (Cli.Result result : inTurnAndSeeded(file, beside(file, "in"))) {
      assertThat(result.out()).isEqualTo(beside(file, "out"));
      if (error.length > 1) {
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.firstMessage())
            .startsWith(file + ":" + error[0] + ":")
            .contains(": error: " + error[1]);
      } else if (failure.length > 1) {
        assertThat(result.status()).isEqualTo(failure[2].equals("deadlock") ? 4 : 3);
        assertThat(result.firstMessage()).startsWith(file + ":" + failure[1] + ": " + failure[2]);
      } else {
        assertThat(result.status()).as(result.err()).isZero();
      }
    }
  }

  private static List<MatchResult> comments(String word, String text) {
    return Pattern.compile("\\{ " + word + ": (.*?) }").matcher(text).results().toList();
  }

  private static String lines(String word, String text) {
    return comments(word, text).stream()
        .map(found -> found.group(1) + "\n")
        .collect(Collectors.joining());
  }

  private static String numbered(MatchResult comment, String text) {
    return text.substring(0, comment.end()).lines().count() + ": " + comment.group(1);
  }

  @ParameterizedTest
  @MethodSource("commented")
  void behavesAsItsCommentsSay(Path file) throws IOException {
    String text = Files.readString(file);
    SourceText source = SourceText.read(file);
    List<MatchResult> refusals = comments("refused", text);
    List<MatchResult> failure = comments("fails", text);

    Compilation compilation = Languages.compile(source);

    assertThat(compilation.diagnostics())
        .map(mistake -> source.line(mistake.span().start()) + ": " + mistake.message())
        .zipSatisfy(
            refusals.isEmpty() ? comments("warns", text) : refusals,
            (message, comment) -> assertThat(message).startsWith(numbered(comment, text)));
    if (refusals.isEmpty()) {
      for (Cli.Result result : inTurnAndSeeded(file, lines("reads", text))) {
        assertThat(result.out().replaceFirst("[^\n]*\\z", "")).isEqualTo(lines("writes", text));
        assertThat(result.err().replace(compilation.messages(), "").lines().findFirst().orElse(""))
            .isEqualTo(failure.isEmpty() ? "" : file + ":" + numbered(failure.get(0), text));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          i := big + one           # range error: 2147483647 + 1 is too large for an integer
          i := abs(-big - one)     # range error: abs(-2147483648) is too large for an integer
          i := sqr(big)            # range error: 2147483647 * 2147483647 is too large for an integer
          i := 1 div 0             # range error: 1 div 0 divides by zero
          i := 7 mod (-one)        # range error: 7 mod -1 needs a positive divisor
          i := round(big + 0.5)    # range error: 2.1474836475E9 is too large for an integer
          x := one / x             # range error: 1.0 / 0.0 divides by zero
          x := 1e300 * 1e300       # range error: 1.0E300 * 1.0E300 is too large for a real
          x := sqrt(-1)            # range error: sqrt(-1.0) is undefined
          x := ln(0)               # range error: ln(0.0) is undefined
          x := exp(1000)           # range error: exp(1000.0) is too large for a real
          c := chr(128)            # range error: chr(128) is no character
          c := pred(null)          # range error: the first value of char has no predecessor
          write(succ(true))        # range error: the last value of boolean has no successor
          write(i:10001)           # range error: width 10001 is above 10000
          write(x:1:-1)            # range error: -1 decimal places are outside 0:10000
          read(c)                  # input error: expected a character, but the input has ended
          assume one = 2           # false assumption: one = 2
          """)
  void aFailureGivesItsValues(String statement, String message) throws IOException {
    String head =
        "program p; var i, one, big: integer; x: real; c: char;\nbegin one := 1; big := maxint;\n";
    Path file = Files.writeString(folder.resolve("p.sp"), head + statement + "\nend.");

    Cli.Result result = Cli.run("run", file.toString());

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.firstMessage()).isEqualTo(file + ":3: " + message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, CRLF, true",
    "UTF-16LE, CRLF, true",
    "UTF-16BE, LF, true",
    "ISO-8859-1, CR, false"
  })
  void aTextAsPeopleSaveItRunsTheSame(String encoding, String lineEnd, boolean isMarked)
      throws IOException {
    String text = "PROGRAM p; { café { ü } }\n\fBEGIN\twriteln('a\tb');\n  assume false END.\n\032";
    String saved = text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Path file = folder.resolve("P.SP");
    Files.write(file, ((isMarked ? "\uFEFF" : "") + saved).getBytes(Charset.forName(encoding)));

    Cli.Result result = Cli.run("run", file.toString());

    assertThat(result.out()).isEqualTo("a b\n");
    assertThat(result.firstMessage()).startsWith(file + ":3: false assumption");
  }

  @Test
  void theEditorLearnsNamesEvenFromAFaultyText() {
    String text =
        "program p; var total: real;\nfunction twice(n: integer): real;\nbegin twice := TOTAL + end; begin end.";

    NameIndex names = Languages.compile(SourceText.of("p.sp", text)).names();

    Declaration total = names.occurrenceAt(text.indexOf("total")).orElseThrow().declaration();
    assertThat(total.description()).isEqualTo("var total: real");
    assertThat(names.outline())
        .map(item -> item.declaration().description())
        .containsExactly("function twice(n: integer): real");
    assertThat(names.visibleAt(text.indexOf("TOTAL")))
        .map(Declaration::name)
        .contains("n", "total", "sqrt");
    assertThat(names.visibleAt(text.length())).map(Declaration::name).doesNotContain("n");
  }
}
