package edison.vm.pdp11;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisassemblerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "012737 000100 177560 | MOV #100,@#177560",
        "013507 | MOV @(R5)+,PC",
        "165471 000004 | SUB @-(R4),@4(R1)",
        "111046 | MOVB (R0),-(SP)",
        "005267 000010 | INC 1014",
        "004777 177774 | JSR PC,@1000",
        "100375 | BPL 774",
        "077203 | SOB R2,774",
        "071027 000012 | DIV #12,R0",
        "074102 | XOR R1,R2",
        "104405 | TRAP 5",
        "000263 | SEV!SEC",
        "000207 | RTS PC",
        "170011 | .WORD 170011"
      })
  void anInstructionIsShownAsMacro11WouldWriteIt(String octal, String text) {
    int[] words =
        Arrays.stream(octal.split(" ", -1)).mapToInt(w -> Integer.parseInt(w, 8)).toArray();

    assertThat(Disassembler.at(01000, address -> words[(address - 01000) / 2]))
        .isEqualTo(new Disassembler.Instruction(text, 2 * words.length));
  }

  @Test
  void exactlyTheWordsThatTrapAsReservedAreShownAsData() {
    var rig = new Rig();
    for (int word = 0; word <= 0xFFFF; word++) {
      rig.place(4, 02000, 0, 03000, 0);
      rig.place(Rig.ORIGIN, word, 0, 0);
      rig.place(04000, 0, 0);
      for (int number = 0; number <= Rig.SP; number++) {
        rig.setRegister(number, 04000);
      }
      rig.machine.start(Rig.ORIGIN);
      boolean isData = rig.machine.upcoming(1).get(0).text().startsWith(".WORD");

      rig.machine.run(1);

      boolean trapped =
          rig.machine.register(Pdp11.PC) == 03000 && rig.machine.register(Rig.SP) == 04000 - 4;
      assertThat(trapped).as("%o", word).isEqualTo(isData);
    }
  }
}
