package edison.vm.pdp11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.vm.IdleTerminal;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import java.text.ParseException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PaperTapeTest {
  /** The word 012345 for address 1000, the byte 7 for address 1003, and a start at 1000. */
  private static final byte[] TAPE =
      HexFormat.of()
          .parseHex("0000" + "010008000002e514fc" + "00" + "01000700030207ec" + "010006000002f7");

  @Test
  void blocksGoToTheirAddressesBehindAnyLabel() throws ParseException {
    byte[] labelled = new byte[3 + TAPE.length];
    labelled[0] = 0x7E;
    System.arraycopy(TAPE, 0, labelled, 3, TAPE.length);
    for (byte[] file : List.of(TAPE, labelled)) {
      PaperTape tape = PaperTape.read(file);
      Pdp11 machine = loaded(tape);
      assertThat(tape.start()).isEqualTo(01000);
      assertThat(machine.examine(01000)).hasValue(012345);
      assertThat(machine.examine(01002)).hasValue(7 << 8);
    }
  }

  @Test
  void noWrongHoleInALaterBlockPassesUnnoticed() {
    for (int bit = 8 * 12; bit < 8 * TAPE.length; bit++) {
      byte[] damaged = TAPE.clone();
      damaged[bit / 8] ^= (byte) (1 << bit % 8);
      assertThatThrownBy(() -> PaperTape.read(damaged), "bit %d", bit)
          .isInstanceOf(ParseException.class);
    }
  }

  @Test
  void anyOtherBytesAreAnImageIfTheyFit() throws ParseException {
    byte[] image = new byte[0160001];
    new Random(1).nextBytes(image);
    PaperTape tape = PaperTape.read(Arrays.copyOf(image, 0160000));
    assertThat(tape.start()).isZero();
    assertThat(loaded(tape).examine(0157776).orElseThrow() & 0xFF).isEqualTo(image[0157776] & 0xFF);
    assertThatThrownBy(() -> PaperTape.read(image)).hasMessageContaining("at most 57344 bytes");
  }

  private static Pdp11 loaded(PaperTape tape) {
    Pdp11 machine = new Pdp11(new Peripherals(new IdleTerminal(), Printer.NONE));
    tape.loadInto(machine);
    return machine;
  }
}
