package edison.app.core;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.vm.code.Architecture;
import edison.vm.code.ListedLine;
import edison.vm.code.ObjectCode;
import edison.vm.code.Verifier;
import edison.vm.core.Launch;
import edison.vm.core.loader.Translator;
import edison.vm.core.register.Op;
import edison.vm.core.register.RegisterCode;
import edison.vm.core.register.RegisterListing;
import edison.vm.core.register.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterCodeTest {
  private static RegisterCode translate(String text) throws Exception {
    return translate(Programs.compile(text).binding().code());
  }

  private static RegisterCode translate(ObjectCode code) throws Exception {
    Architecture machine = Architecture.of(code);
    return Translator.translate(
        Verifier.verify(code, machine), Launch.placementOf(code, machine), Style.FAST);
  }

  /** The variables x, y and a are r5, r6 and r7 to r10. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x := x + y                        | r5 := r5 + r6
          x := y - 1                        | r5 := r6 + -1
          x := a[2]                         | r5 := r8
          a[x + 1] := y                     | [frame+7][r5+1 in 1:4] := r6
          if (1 <= x) and (x <= 9) do halt end | if r5 in 1:9 go to 2 else 3; fail
          when x > 0 do skip end            | if r5 >= 1 go to 4; if the order of turns is settled, give up the turn, then go to 1; give up the turn, then go to 1
          while x < y do x := x + 1 end     | if r5 < r6 go to 2 else 3; r5 := r5 + 1; go to 1
          """)
  void aStatementTakesFewInstructions(String statement, String effects) throws Exception {
    RegisterCode code =
        translate(
            "proc main array row [1:4] (int) var x, y: int; a: row begin " + statement + " end");

    List<String> lines = new RegisterListing(code).lines(0).stream().map(ListedLine::text).toList();

    Stream<String> body = lines.subList(1, lines.size() - 1).stream();
    assertThat(
            String.join(
                "; ", body.map(line -> line.replaceFirst(" *\\d+ +\\w+( \\+)? +", "")).toList()))
        .isEqualTo(effects);
  }

  /** Other tests check what these programs write, so this shows that every form is right. */
  @Test
  void twoTestProgramsUseEverySuperinstruction() throws Exception {
    String text =
        Files.readString(Cli.CONFORMANCE.resolve("../programs/every-superinstruction.edison"));

    SourceText reals =
        SourceText.read(Cli.CONFORMANCE.resolve("../superpascal/every-superinstruction.sp"));

    List<Op> used =
        Stream.of(
                translate(text), translate(Languages.compile(reals).program().orElseThrow().code()))
            .flatMap(code -> code.instructions().stream())
            .map(instruction -> instruction.op)
            .toList();

    assertThat(Stream.of(Op.values()).filter(op -> op.rest().isPresent() && !used.contains(op)))
        .isEmpty();
  }

  @Test
  void theManualListsEveryPlainInstruction() throws IOException {
    List<String> rows =
        Stream.of(Op.values())
            .filter(op -> op.rest().isEmpty())
            .map(
                op ->
                    "| `"
                        + op.mnemonic()
                        + "` | "
                        + op.effect().replaceAll("\\$(.)", "*$1*")
                        + " |")
            .toList();

    assertThat(Files.readAllLines(Cli.ROOT.resolve("docs/internals/core.md")))
        .containsSequence(rows);
  }
}
