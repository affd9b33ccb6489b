package edison.vm.pdp11;

import static edison.vm.device.IoPage.DISKETTE_COMMAND;
import static edison.vm.device.IoPage.DISKETTE_DATA;
import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.Stop;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.MemoryMedium;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The RX02 controller as a driver sees it. */
class DisketteRegistersTest {
  private static final int FILL = 1;
  private static final int EMPTY = 3;
  private static final int WRITE = 5;
  private static final int READ = 7;
  private static final int READ_ERROR_CODE = 017;
  private static final int DONE = 040;
  private static final int TRANSFER_REQUEST = 0200;
  private static final int ERROR = 0100000;

  private final Diskette diskette = Diskette.empty();
  private final Rig rig = new Rig(0777);

  DisketteRegistersTest() {
    rig.peripherals.drive(0).insert(new MemoryMedium(diskette));
  }

  @Test
  void aSectorGoesThroughTheBufferAndAShortFillIsPadded() {
    rig.place(02000, 0123, 0177001, 0777);
    rig.place(03000, 1, 1, 1);

    command(FILL, 2, 02000);
    command(WRITE, 4, 1);
    command(READ, 1, 0);
    command(READ, 4, 1);
    command(EMPTY, 0100, 03000);

    assertThat(diskette.readSector(27)).startsWith((short) 0123, (short) 0177001, (short) 0);
    assertThat(new int[] {rig.word(03000), rig.word(03002), rig.word(03004)})
        .containsExactly(0123, 0177001, 0);
    assertThat(rig.word(DISKETTE_COMMAND) & ERROR).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "7, 1, 77, 40",
    "7, 27, 0, 70",
    "7, 0, 0, 70",
    "23, 1, 1, 110",
    "263, 1, 1, 240",
    "1, 65, 0, 230"
  })
  void anErrorHasItsCode(int function, int first, int second, String code) {
    command(function, first, second);
    assertThat(rig.word(DISKETTE_COMMAND) & ERROR).isNotZero();

    command(READ_ERROR_CODE, 02000);

    assertThat(Integer.toOctalString(rig.word(02000) & 0377)).isEqualTo(code);
  }

  @Test
  void theEndOfACommandInterrupts() {
    rig.place(0264, 02000, 0340);

    command(READ | 0100, 1, 1);

    assertThat(rig.machine.run(10)).isEqualTo(new Stop.Halted("HALT instruction at 002000"));
  }

  @Test
  void bootingRunsWhateverTheBootSectorHolds() {
    assertThat(Pdp11.boot(rig.peripherals).run(10).toString()).contains("has no kernel");
    short[] sendsOneLetter = {012737, 'B', (short) 0177566, 0};
    diskette.writeSector(26, Arrays.copyOf(sendsOneLetter, 64));

    assertThat(Pdp11.boot(rig.peripherals).run(10)).isInstanceOf(Stop.Halted.class);
    assertThat(rig.screen).hasToString("B");
    rig.peripherals.drive(0).eject();
    assertThat(Pdp11.boot(rig.peripherals).run(10).toString()).contains("no diskette");
  }

  private void command(int function, int... parameters) {
    rig.machine.deposit(DISKETTE_COMMAND, function);
    for (int parameter : parameters) {
      assertThat(rig.word(DISKETTE_COMMAND) & (TRANSFER_REQUEST | DONE))
          .isEqualTo(TRANSFER_REQUEST);
      rig.machine.deposit(DISKETTE_DATA, parameter);
    }
    assertThat(rig.word(DISKETTE_COMMAND) & (TRANSFER_REQUEST | DONE)).isEqualTo(DONE);
  }
}
