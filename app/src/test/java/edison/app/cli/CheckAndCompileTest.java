package edison.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.compiler.source.SourceText;
import edison.disks.prefix.Service;
import edison.vm.code.ObjectCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndCompileTest {
  private static final String GOOD =
      "proc main(proc read(var c: char); proc write(c: char)) begin write('!') end";
  private static final String BAD = "proc main\nbegin hatl end";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aSoundTextIsCheckedInSilence() throws IOException {
    assertThat(Cli.run("check", file("good.edison", GOOD))).isEqualTo(new Cli.Result(0, "", ""));
  }

  @Test
  void aTextOnStandardInputIsEdisonUnlessALanguageIsNamed() {
    assertThat(Cli.runWithInput(GOOD, "check", "-")).isEqualTo(new Cli.Result(0, "", ""));
    assertThat(Cli.runWithInput(BAD, "check", "-").firstMessage()).startsWith("<stdin>:2:7: error");
    assertThat(Cli.runWithInput("SKIP", "check", "--json", "--language", "occam", "-").out())
        .containsIgnoringWhitespaces("\"file\": \"-\", \"ok\": true");
    assertThat(Cli.run("check", "-", "-").err()).contains("only once");
  }

  @Test
  void aNamedLanguageCountsForMoreThanTheEnding() throws IOException {
    String text = file("answer.code", "program p; begin write('hi') end.");
    assertThat(Cli.run("check", "--language", "SuperPascal", text).status()).isZero();
    assertThat(Cli.run("run", "--language=superpascal", text))
        .isEqualTo(new Cli.Result(0, "hi", ""));
    assertThat(Cli.run("check", "--language", "concurrent-pascal", text).status()).isEqualTo(1);
    assertThat(Cli.run("run", "--language", "alva", text).err()).contains("edison assemble");
    assertThat(Cli.run("run", "--language", "ada", text))
        .isEqualTo(
            new Cli.Result(
                2,
                "",
                "edison: there is no language 'ada'; --language takes edison, concurrent-pascal, superpascal, occam, alva"
                    + System.lineSeparator()));
  }

  @Test
  void everyFileIsCheckedAndTheWorstStatusWins() throws IOException {
    String bad = file("bad.edison", BAD);
    String missing = folder.resolve("missing.edison").toString();

    Cli.Result result = Cli.run("check", missing, bad);

    assertThat(Cli.run("check", bad, file("good.edison", GOOD)).status()).isEqualTo(1);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err())
        .contains("cannot read " + missing, bad + ":2:7: error: undeclared name");
  }

  @Test
  void jsonHoldsTheWholeDiagnostic() throws IOException {
    Cli.Result result =
        Cli.run(
            "check",
            "--json",
            file("bad.edison", BAD),
            file("note.edison", "proc main begin ? skip end"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .startsWith("{\"ok\": false, \"files\": [{\"file\": ")
        .contains(
            """
            "diagnostics": [{"line": 2, "column": 7, "endLine": 2, "endColumn": 11, \
            "severity": "error", "class": "undeclared name", "message": "'hatl' is not declared", \
            "notes": [], "help": "did you mean 'halt'?"}]""");
  }

  @Test
  void aTextMayHaveFourMegabytes() throws IOException {
    String largest = GOOD + " ".repeat(SourceText.MAX_LENGTH - GOOD.length());

    Cli.Result tooLarge = Cli.run("check", file("large.edison", largest + " "));

    assertThat(Cli.run("check", file("largest.edison", largest)).status()).isZero();
    assertThat(tooLarge.status()).isEqualTo(2);
    assertThat(tooLarge.err()).contains("at most 4 MB");
  }

  @Test
  void anObjectFileRunsAndIsNoText() throws IOException {
    String code = folder.resolve("good.code").toString();

    Cli.run("compile", file("good.edison", GOOD), "-o", code);

    assertThat(Cli.run("run", code).out()).isEqualTo("!");
    assertThat(Cli.run("check", code).err()).contains("is an object file");
  }

  @Test
  void aCommandTakesTheWholePrefix() throws Exception {
    Path code = folder.resolve("good.code");

    Cli.run("compile", "--command", file("good.edison", GOOD), "-o", code.toString());

    assertThat(ObjectCode.read(Files.readAllBytes(code)).parameterBytes())
        .isEqualTo(Service.PREFIX_BYTES);
  }

  @Test
  void compilingLosesNoFile() throws IOException {
    String old = file("old.code", "old");
    String good = file("good.edison", GOOD);

    assertThat(Cli.run("compile", file("bad.edison", BAD), "-o", old).status()).isEqualTo(1);
    assertThat(Cli.run("compile", good, "-o", good).status()).isEqualTo(2);
    assertThat(Path.of(old)).hasContent("old");
    assertThat(Path.of(good)).hasContent(GOOD);
  }
}
