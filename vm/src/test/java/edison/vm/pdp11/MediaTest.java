package edison.vm.pdp11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import edison.vm.Stop;
import edison.vm.device.BootDevice;
import edison.vm.device.DiskImage;
import edison.vm.device.IoPage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.text.ParseException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Disks, cards and paper, where SIMH is no measure for them. */
class MediaTest {
  private static final int SINGLE_DENSITY = 256_256;
  private static final int SOLO_DISK = 2_457_600;
  private static final int RK_ERRORS = 0177402;
  private static final int RK_CONTROL = 0177404;
  private static final int CARD_STATUS = 0172460;

  private final Rig rig = new Rig(0777);

  @ParameterizedTest
  @CsvSource({"256256, SINGLE_DENSITY", "512512, DOUBLE_DENSITY", "2457600, RK05", "2494464, RK05"})
  void theSizeTellsTheKind(int size, DiskImage.Kind kind) {
    assertThat(DiskImage.kindOf(size)).contains(kind);
    assertThat(DiskImage.kindOf(size - 1)).isEmpty();
    assertThat(DiskImage.kindOf(size + 1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {SINGLE_DENSITY, 2 * SINGLE_DENSITY, SOLO_DISK})
  void aDiskThatWasOnlyFormattedDoesNotBoot(int size) {
    byte[] bytes = new byte[size];
    Arrays.fill(bytes, (byte) 0xE5);
    insert(bytes);

    Pdp11 machine = Pdp11.boot(rig.peripherals, Pdp11.bootDeviceOf(rig.peripherals));

    assertThat(machine.run(10)).isInstanceOf(Stop.Halted.class);
    assertThat(machine.steps()).isZero();
  }

  /**
   * Both empty the buffer: one by reading the bytes, the other by giving a count and an address.
   */
  @Test
  void theBootBlockShowsWhichControllerADisketteWants() {
    insertDiskette(012711, 3, 0105711, 0100003, 0116100, 2, 0773, 0);
    assertThat(Pdp11.bootDeviceOf(rig.peripherals)).isEqualTo(BootDevice.RX01);

    insertDiskette(012711, 3, 012761, 0100, 2, 012761, 04000, 2, 032711, 040, 001775, 0);
    assertThat(Pdp11.bootDeviceOf(rig.peripherals)).isEqualTo(BootDevice.RX02);
  }

  @Test
  void tryingABootBlockWritesNothing() {
    DiskImage image = insertDiskette(012711, 5, 012761, 1, 2, 012761, 2, 2, 0);

    Pdp11 machine = Pdp11.boot(rig.peripherals, Pdp11.bootDeviceOf(rig.peripherals));
    assertThat(image.writes()).isZero();

    machine.run(100);
    assertThat(image.writes()).isOne();
  }

  @Test
  void aTransferStopsAtTheEndOfTheStore() {
    insert(new byte[SOLO_DISK]);
    rig.place(0177406, -300, 0157700, 0);

    rig.place(RK_CONTROL, 065);

    assertThat(words(RK_ERRORS, 4)).containsExactly(02000, 0140264, -268 & 0xFFFF, 0160000);
  }

  @Test
  void aProtectedCartridgeIsNotWritten() {
    DiskImage image = insert(new byte[SOLO_DISK]);
    image.setWriteProtected(true);
    rig.place(0177406, -1, Rig.ORIGIN, 0);

    rig.place(RK_CONTROL, 3);

    assertThat(words(RK_ERRORS, 2)).containsExactly(020000, 0140202);
    assertThat(image.writes()).isZero();
  }

  @Test
  void theHopperShowsEmptyAfterTheLastCardButNotToThatCardsHandler() throws ParseException {
    var reader = new Rig(012737, 0103, CARD_STATUS, 1, 013701, CARD_STATUS, 0);
    reader.peripherals.cards().load("^!a");
    reader.place(0230, 03000, 0340);
    reader.place(03000, 013700, CARD_STATUS, 2);
    reader.place(CARD_STATUS + 2, -80, 04000);

    reader.machine.run(100);

    assertThat(reader.machine.register(0)).isEqualTo(0302);
    assertThat(reader.machine.register(1)).isEqualTo(0110306);
    assertThat(reader.word(04000)).isEqualTo((128 + 15) << 8 | (64 + 15));
    assertThat(reader.word(04002)).isEqualTo(128 + 1);
  }

  @Test
  void withoutPackingAColumnIsItsTwelveRows() throws ParseException {
    rig.peripherals.cards().load("A9,");
    rig.place(CARD_STATUS + 2, -3, 04000);

    rig.place(CARD_STATUS, 1);

    assertThat(words(04000, 4)).containsExactly(04400, 1, 01102, 0);
  }

  @Test
  void aDeckWithALineThatDoesNotFitIsRefusedWhole() throws ParseException {
    var hopper = rig.peripherals.cards();
    hopper.load("X".repeat(80));

    assertThatExceptionOfType(ParseException.class)
        .isThrownBy(() -> hopper.load("A\n" + "X".repeat(81)))
        .withMessage("line 2 has 81 columns, and a card 80");
    assertThatExceptionOfType(ParseException.class)
        .isThrownBy(() -> hopper.load("{"))
        .withMessage("line 1: a card has no code for '{'");
    assertThat(hopper.size()).isOne();
  }

  @Test
  void aPrintersLineEndsAtItsLastColumn() {
    var printer = new Rig(0112737, 'x', 0177516, 0105737, 0177514, 0100772, 0);

    printer.machine.run(1000);

    assertThat(printer.paper).hasSize(132);
  }

  @Test
  void edisonsMachineHasOnlyTheRegistersThatTheCoreHas() {
    Pdp11 machine = Pdp11.ofEdison(rig.peripherals);
    var core = new IoPage(rig.peripherals, new Store(IoPage.START));

    for (int address = IoPage.START; address < Pdp11.FIRST_REGISTER_ADDRESS; address += 2) {
      assertThat(machine.examine(address).orElse(IoPage.NO_ANSWER)).isEqualTo(core.peek(address));
    }
    assertThat(core.peek(0177546)).isEqualTo(IoPage.NO_ANSWER);
  }

  private DiskImage insertDiskette(int... bootBlock) {
    ByteBuffer bytes = ByteBuffer.allocate(SINGLE_DENSITY).order(ByteOrder.LITTLE_ENDIAN);
    for (int index = 0; index < bootBlock.length; index++) {
      bytes.putChar(26 * 128 + 2 * index, (char) bootBlock[index]);
    }
    return insert(bytes.array());
  }

  private DiskImage insert(byte[] bytes) {
    DiskImage image = DiskImage.of(bytes).orElseThrow();
    image.insertInto(rig.peripherals, 0);
    return image;
  }

  private int[] words(int address, int count) {
    int[] words = new int[count];
    Arrays.setAll(words, index -> rig.word(address + 2 * index));
    return words;
  }
}
