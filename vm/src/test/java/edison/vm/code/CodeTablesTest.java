package edison.vm.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

/** The manual describes the instructions that the machine has. */
class CodeTablesTest {
  private static final Path PAGES = Path.of(System.getProperty("edison.root"), "docs/internals");
  private static final Path OBJECT_CODE = PAGES.resolve("object-code.md");
  private static final Path WIDE_CODE = PAGES.resolve("wide-code.md");

  @Test
  void everyInstructionIsListedWithItsWord() {
    assertThat(OBJECT_CODE)
        .content()
        .contains(
            EnumSet.complementOf(EnumSet.of(Opcode.WIDE)).stream()
                .map(opcode -> "| %d | `%s` |".formatted(opcode.word(), opcode.mnemonic()))
                .toList());
  }

  @Test
  void theWideTableIsTheMachines() throws IOException {
    assertThat(Files.readAllLines(WIDE_CODE))
        .filteredOn(line -> line.startsWith("| `"))
        .isEqualTo(Arrays.stream(WideOpcode.values()).map(CodeTablesTest::row).toList());
  }

  private static String row(WideOpcode opcode) {
    return "| `%s` | %s | %s | %s |"
        .formatted(
            opcode.mnemonic(),
            opcode.operands(),
            opcode.picture().replace("->", "→"),
            opcode.meaning());
  }
}
