package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.OperandKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiler accepts, refuses and emits what the compiler of 1982 did. */
class RecordedCompilerTest {
  static List<Path> objectFiles() {
    return Cases.in("programs", ".code");
  }

  static List<Path> rejected() {
    return Cases.in("rejected", ".edison");
  }

  @ParameterizedTest
  @MethodSource("objectFiles")
  void emitsTheRecordedWordsApartFromLines(Path recorded, @TempDir Path folder) throws Exception {
    Path output = folder.resolve("out.code");
    Path text = Cases.sibling(recorded, ".edison");

    assertThat(Cli.run("compile", text.toString(), "-o", output.toString()).status()).isZero();
    assertThat(withoutLines(output)).isEqualTo(withoutLines(recorded));
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void givesOneMessageWithTheRecordedLineAndClass(Path text) throws IOException {
    String[] expected = Cases.beside(text, ".error").strip().split(" ", 2);

    Cli.Result result = Cli.run("check", text.toString());

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.firstMessage())
        .startsWith(text + ":" + expected[0] + ":")
        .contains("error: " + expected[1] + ": ");
    assertThat(result.err()).containsOnlyOnce(": error: ");
  }

  private static List<String> withoutLines(Path file) throws IOException, InvalidCodeException {
    int[] words = ObjectCode.read(Files.readAllBytes(file)).words();
    List<String> instructions = new ArrayList<>();
    for (int next = 1; next < words.length; ) {
      Opcode opcode = Opcode.ofWord(words[next++]).orElseThrow();
      int groups = opcode.repeated().isEmpty() ? 0 : words[next];
      int count = opcode.operands().size() + groups * opcode.repeated().size();
      StringBuilder text = new StringBuilder(opcode.mnemonic());
      for (int index = 0; index < count; index++, next++) {
        text.append(opcode.operandKind(index) == OperandKind.LINE ? "" : " " + words[next]);
      }
      instructions.add(text.toString());
    }
    return instructions;
  }
}
