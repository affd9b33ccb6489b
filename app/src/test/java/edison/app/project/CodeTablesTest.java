package edison.app.project;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual describes the instructions that the machine has. */
class CodeTablesTest {
  private static final Path OBJECT_CODE = Cli.ROOT.resolve("docs/internals/object-code.md");
  private static final Path WIDE_CODE = Cli.ROOT.resolve("docs/internals/wide-code.md");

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
  void theListingIsThatOfTheProgramAboveIt(@TempDir Path folder) throws IOException {
    Page page = Page.read(OBJECT_CODE);
    Path program = folder.resolve("stars.edison");
    Files.writeString(program, page.blocks("edison").get(0).getLiteral());

    assertThat(Cli.run("disassemble", program.toString()).out())
        .isEqualToNormalizingNewlines(page.blocks("text").get(0).getLiteral());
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
