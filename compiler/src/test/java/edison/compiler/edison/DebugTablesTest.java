package edison.compiler.edison;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Program;
import edison.vm.code.Opcode;
import edison.vm.symbols.Parameter;
import edison.vm.symbols.ProcessBlock;
import edison.vm.symbols.Routine;
import edison.vm.symbols.Step;
import edison.vm.symbols.Symbols;
import edison.vm.symbols.Wait;
import org.junit.jupiter.api.Test;

class DebugTablesTest {
  private static final String TEXT =
      """
      proc main(proc write(c: char))
        record pair(a, b: int)
        var ready: bool
        module var count: int begin count := 0 end
        proc f(var v: int; p: pair): pair
        var k: int
        begin val f := p end
      begin
        cobegin 1 do
          when ready and
               true do skip end
        also 7 do while not ready do ready := true end end
      end
      """;

  private final Program program = Texts.compile(TEXT).program().orElseThrow();
  private final Symbols symbols = program.symbols();

  @Test
  void laysOutEachFrame() {
    assertThat(symbols.parameters()).map(Parameter::name).containsExactly("write");
    assertThat(symbols.routines())
        .flatMap(Routine::variables)
        .map(variable -> variable.name() + " " + variable.role() + " " + variable.displacement())
        .containsExactlyInAnyOrder(
            "write PARAMETER -4",
            "ready LOCAL 10",
            "count LOCAL 12",
            "f RESULT -10",
            "v REFERENCE -6",
            "p PARAMETER -4",
            "k LOCAL 10");
  }

  @Test
  void tiesEachStepToItsText() {
    assertThat(symbols.steps())
        .filteredOn(step -> step.kind() != Step.Kind.LINK)
        .map(step -> step.where().line() + " " + step.kind())
        .containsExactly(
            "1 ENTRY",
            "4 STATEMENT",
            "5 ENTRY",
            "7 STATEMENT",
            "7 EXIT",
            "9 ENTRY",
            "10 GUARD",
            "11 EXIT",
            "12 ENTRY",
            "12 CONDITION",
            "12 STATEMENT",
            "12 EXIT",
            "9 STATEMENT",
            "13 EXIT");
    assertThat(symbols.steps()).map(Step::start).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void marksProceduresProcessesAndWaitsAtTheirInstructions() {
    assertThat(symbols.routines())
        .allMatch(
            routine -> spans(routine.start(), Opcode.PROCEDURE, routine.end() - 2, Opcode.ENDPROC));
    assertThat(symbols.processes())
        .allMatch(process -> spans(process.start(), Opcode.PROCESS, process.end() - 4, Opcode.ALSO))
        .map(ProcessBlock::name)
        .containsExactly("1", "7");
    assertThat(symbols.waits())
        .allMatch(wait -> spans(wait.start(), Opcode.WHEN, wait.end() - 2, Opcode.ENDWHEN))
        .flatMap(Wait::guards)
        .map(Wait.Guard::text)
        .containsExactly("ready and true");
  }

  private boolean spans(int start, Opcode first, int lastStart, Opcode last) {
    return program.code().wordAt(start) == first.word()
        && program.code().wordAt(lastStart) == last.word();
  }
}
