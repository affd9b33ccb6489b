package edison.disks.prefix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.SampleDisks;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.Verifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BindingTest {
  @ParameterizedTest
  @CsvSource({"progname, -162", "maxcolumn, -134", "read, -92", "writeint, -28", "load, -4"})
  void aServiceLiesWhereItDidIn1982(String name, int displacement) {
    assertThat(StandardPrefix.named(name).displacement()).isEqualTo(displacement);
  }

  @Test
  void theShapeTellsStandardOutputFromTheFileService() throws BindingException {
    assertThat(bind("proc p(proc WRITE(x: char))").services()).containsExactly(Service.OUTPUT);
    assertThat(bind("array s [1:536] (int) proc p(proc write(var f: s; x: char))").services())
        .containsExactly(StandardPrefix.named("write"));
  }

  @Test
  void theWholePrefixMayHaveAnyNamesAndIsACommandAsItStands() throws Exception {
    Binding binding = bind(SampleDisks.prefixText().replace("writeint", "putnumber"));

    assertThat(binding.services()).hasSize(37);
    assertThat(binding.asCommand()).isEqualTo(binding.code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"proc p", "proc p(maxrow: int; proc erase)", "proc p(pdp11: bool): int"})
  void aCommandIsSoundCodeWithTheWholePrefix(String heading) throws Exception {
    ObjectCode command = bind(heading).asCommand();

    Verifier.verify(command, Architecture.PDP11);
    assertThat(Binding.of(command).services()).hasSize(37);
  }

  @Test
  void anObjectFileWithOtherParametersIsRefused() throws BindingException {
    ObjectCode code = bind("proc p(maxrow: int)").code();

    assertThatExceptionOfType(InvalidCodeException.class)
        .isThrownBy(() -> Binding.of(code))
        .withMessageContainingAll("2 bytes", "--command");
  }

  @Test
  void theWrapperMustFitIntoAProgramValueToo() throws Exception {
    Binding small = bind("proc p");
    int room = ObjectCode.MAX_BYTES - (small.asCommand().length() - small.code().length());

    assertThat(ofLength(room).asCommand().length()).isEqualTo(ObjectCode.MAX_BYTES);
    assertThatExceptionOfType(InvalidCodeException.class)
        .isThrownBy(() -> ofLength(room + 2).asCommand())
        .withMessageContaining("24578 bytes");
  }

  private static Binding ofLength(int bytes) {
    int[] words = new int[bytes / 2];
    words[0] = bytes;
    words[1] = Opcode.PROCEDURE.word();
    return new Binding(ObjectCode.of(words), List.of(), 0);
  }

  private static Binding bind(String heading) throws BindingException {
    return Binding.of(Languages.compile(SourceText.of("p.edison", heading + " begin skip end")));
  }
}
