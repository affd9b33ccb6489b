package edison.vm.pdp11;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.Stop;
import edison.vm.device.IoPage;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the comparison with SIMH cannot show: devices, interrupts, halting and idling. */
class Pdp11Test {
  private static final int HALT = 0;
  private static final int WAIT = 1;
  private static final int RTI = 2;
  private static final int MOVE_CONSTANT = 012737;
  private static final int TEST_BYTE = 0105737;
  private static final int BRANCH_TO_ITSELF = 0777;

  @Test
  void aLoopThatOnlyPollsTheKeyboardLetsTheHostSleep() {
    var rig = new Rig(TEST_BYTE, 0177560, 0100375, 0113737, 0177562, 0177566, 0771);

    assertThat(rig.machine.run(1_000_000)).isEqualTo(Stop.WAITING_FOR_KEY);
    assertThat(rig.machine.steps()).isLessThan(20);
    rig.keys.add('k');

    assertThat(rig.machine.run(1_000_000)).isEqualTo(Stop.WAITING_FOR_KEY);
    assertThat(rig.screen).hasToString("k");
  }

  @ParameterizedTest
  @CsvSource({"005237, 002000", "010037, 177566"})
  void aLoopThatAlsoCountsOrWritesIsNotIdle(String instruction, String address) {
    var rig = new Rig(octal(instruction), octal(address), TEST_BYTE, 0177560, 0100373);

    assertThat(rig.machine.run(30_000)).isEqualTo(Stop.SLICE_USED);
    assertThat(rig.machine.steps()).isEqualTo(30_000);
  }

  @ParameterizedTest
  @CsvSource({"1", "777"})
  void aKeyInterruptsAWaitOrALoop(String idling) {
    var rig = new Rig(MOVE_CONSTANT, 0100, 0177560, octal(idling), BRANCH_TO_ITSELF);
    rig.place(060, 02000, 0200);
    rig.place(02000, 0113700, 0177562, HALT);
    rig.machine.run(1000);
    rig.keys.add('i');

    assertThat(rig.machine.run(1000)).isEqualTo(new Stop.Halted("HALT instruction at 002004"));
    assertThat(rig.machine.register(0)).isEqualTo('i');
    assertThat(rig.machine.register(Rig.SP)).isEqualTo(Rig.ORIGIN - 4);
  }

  @Test
  void anInterruptWaitsForThePriorityToFall() {
    var rig = new Rig(0106427, 0200, MOVE_CONSTANT, 0100, 0177564, 005200, 0106427, 0140, WAIT);
    rig.place(064, 02000, 0200);
    rig.place(02000, 010001, 005202, RTI);

    assertThat(rig.machine.run(1000)).isEqualTo(Stop.WAITING_FOR_KEY);
    assertThat(rig.machine.register(1)).as("R0 when it came").isEqualTo(1);
    assertThat(rig.machine.register(2)).as("interrupts").isEqualTo(1);
  }

  @Test
  void theModesPlayNoPartInTheCodesThatMfpsSets() {
    var rig = new Rig(0106700);
    rig.place(0177776, 0030000);

    rig.machine.run(1);

    assertThat(rig.word(0177776)).isEqualTo(0030004);
  }

  @Test
  void resetDisablesInterrupts() {
    var rig = new Rig(MOVE_CONSTANT, 0100, 0177560, 5, HALT);

    rig.machine.run(1);
    assertThat(rig.word(IoPage.KEYBOARD_STATUS)).isEqualTo(0100);
    rig.machine.run(1);
    assertThat(rig.word(IoPage.KEYBOARD_STATUS)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "170011, 0, 10", // SETD
    "075000, 0, 10", // FADD
    "000230, 0, 10", // SPL
    "005737, 172520, 4", // the magnetic tape
    "005737, 160000, 4"
  })
  void whatTheMachineLacksTraps(String instruction, String operand, String vector) {
    var rig = new Rig(octal(instruction), octal(operand));
    rig.place(octal(vector), 03000, 0340);

    assertThat(rig.machine.run(10)).isEqualTo(new Stop.Halted("HALT instruction at 003000"));
  }

  @Test
  void aTrapWithoutAStackMakesOneAndGoesThroughVector4() {
    var rig = new Rig(0104000);
    rig.place(4, 03000, 0340);
    rig.setRegister(Rig.SP, 0170000);

    assertThat(rig.machine.run(10)).isEqualTo(new Stop.Halted("HALT instruction at 003000"));
    assertThat(rig.machine.register(Rig.SP)).isZero();
    assertThat(rig.word(0)).isEqualTo(Rig.ORIGIN + 2);
  }

  @Test
  void thePrinterAndThePanelHaveRegisters() {
    var rig = new Rig(013700, 0177570, 0110037, 0176506, 010037, 0177570, HALT);
    rig.peripherals.setSwitches(0400 + 'p');

    rig.machine.run(10);

    assertThat(rig.paper).hasToString("p");
    assertThat(rig.peripherals.displayRegister()).isEqualTo(0400 + 'p');
  }

  /** A single step never takes the fast path. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anyStoreRunsAsItSingleSteps(boolean mapped) {
    var random = new Random(1123);
    for (int round = 0; round < 700; round++) {
      int[] words = random.ints(256, 0, 0200000).map(word -> likely(word, random)).toArray();
      Rig running = filled(words, mapped);
      Rig stepping = filled(words, mapped);

      running.machine.run(60);
      while (stepping.machine.steps() < running.machine.steps()) {
        stepping.machine.run(1);
      }

      assertThat(running.machine.registers()).isEqualTo(stepping.machine.registers());
      assertThat(store(running)).isEqualTo(store(stepping));
    }
  }

  /** Mostly what the fast path takes, and addresses near the edges at which it must decline. */
  private static int likely(int word, Random random) {
    int[] operations = {0010000, 0020000, 0030000, 0040000, 0050000, 0060000, 0160000};
    int[] edges = {0, 0400, IoPage.START};
    return switch (random.nextInt(8)) {
      case 0 -> word;
      case 1 -> (edges[random.nextInt(3)] + random.nextInt(9) - 4) & 0xFFFF;
      case 2 -> 0005000 + random.nextInt(01400);
      default -> operations[random.nextInt(operations.length)] | (word & 07777);
    };
  }

  private static Rig filled(int[] words, boolean mapped) {
    var rig = new Rig(words);
    for (int vector = 4; vector < 040; vector += 4) {
      rig.place(vector, Rig.ORIGIN + 8 * vector, 0340);
    }
    for (int number = 0; number < Rig.SP; number++) {
      rig.setRegister(number, words[words.length - 1 - number]);
    }
    rig.setRegister(Rig.SP, 0410);
    for (int page = 0; page < 8 && mapped; page++) {
      // The first page ends among the instructions; the others share it, in all kinds of ways.
      rig.place(0172300 + 2 * page, page == 0 ? 010 << 8 | 6 : words[page] | 2);
      rig.place(0172340 + 2 * page, page == 0 ? 0 : words[page] & 017);
      rig.place(0177572, 1);
    }
    return rig;
  }

  private static String store(Rig rig) {
    var words = new StringBuilder();
    for (int address = 0; address < IoPage.START; address += 2) {
      words.append((char) rig.word(address));
    }
    return words.toString();
  }

  private static int octal(String digits) {
    return Integer.parseInt(digits, 8);
  }
}
