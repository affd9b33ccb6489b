package edison.vm.pdp11;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.Stop;
import edison.vm.device.LineDiscipline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How time passes and keys arrive for a program that waits, which SIMH does otherwise. */
class WaitingTest {
  private static final int HALT = 0;
  private static final int WAIT = 1;
  private static final int RTI = 2;
  private static final int NOP = 0240;
  private static final int MOVE_CONSTANT = 012737;
  private static final int CLEAR = 005037;
  private static final int TEST_BYTE = 0105737;
  private static final int COUNT_IN_R0 = 005200;
  private static final int BRANCH_BACK = 0776;
  private static final int HANDLER = 03000;

  /** Counts R1 down from 0: a third of a simulated second. */
  private static final int DELAY = 077101;

  @ParameterizedTest
  @CsvSource({"1, 1010", "240, 1010", "0, 1006", "104000, 1006"})
  void aPendingInterruptComesOneInstructionAfterTheStatusIsCleared(String next, String savedPc) {
    var rig = new Rig(NOP, CLEAR, 0177776, Integer.parseInt(next, 8));
    rig.place(0177776, 0340);
    rig.place(0177564, 0100);
    rig.place(064, HANDLER, 0340);

    assertThat(rig.machine.run(100)).isEqualTo(new Stop.Halted("HALT instruction at 003000"));
    assertThat(Integer.toOctalString(rig.word(Rig.ORIGIN - 4))).isEqualTo(savedPc);
  }

  @Test
  void theScreenIsBusyAtFirstButNeverForAProgramAsSlowAsEdisonsKernel() {
    var rig = new Rig(010037, 0177566, 013701, 0177564, NOP, NOP, 013702, 0177564, HALT);

    rig.machine.run(100);

    assertThat(rig.machine.register(1)).isZero();
    assertThat(rig.machine.register(2)).isEqualTo(0200);
  }

  /** The second loop reads a word of the store, as RT-11's does. */
  @ParameterizedTest
  @CsvSource({"1, 240", "5737, 4000"})
  void aMachineThatWaitsForItsClockRestsBetweenTicksAndBecomesQuiet(String first, String second) {
    var rig =
        new Rig(
            MOVE_CONSTANT,
            0100,
            0177546,
            Integer.parseInt(first, 8),
            Integer.parseInt(second, 8),
            0775);
    rig.place(0100, HANDLER, 0340);
    rig.place(HANDLER, 005237, 05000, RTI);

    for (int tick = 0; tick <= 135; tick++) {
      assertThat(rig.machine.run(1_000_000)).isEqualTo(Stop.SLICE_USED);
      assertThat(rig.machine.restNanos(0)).isEqualTo(1_000_000_000 / 60);
      assertThat(rig.word(05000)).isEqualTo(tick);
    }

    assertThat(rig.machine.steps()).isLessThan(135 * 200);
    assertThat(rig.machine.quietSeconds()).isEqualTo(2);
  }

  @Test
  void aMachineThatComputesNeitherRestsNorIsQuietAndHas60TicksASecond() {
    var rig = new Rig(MOVE_CONSTANT, 0100, 0177546, 005237, 04000, 0775);
    rig.place(0100, HANDLER, 0340);
    rig.place(HANDLER, COUNT_IN_R0, RTI);

    rig.machine.run(1_000_000);

    assertThat(rig.machine.steps()).isEqualTo(1_000_000);
    assertThat(rig.machine.register(0)).isEqualTo(300);
    assertThat(rig.machine.restNanos(0)).isZero();
    assertThat(rig.machine.quietSeconds()).isZero();
  }

  @Test
  void aClockThatCannotInterruptLetsTheHostSleep() {
    var rig = new Rig(0106427, 0340, MOVE_CONSTANT, 0100, 0177546, WAIT);

    assertThat(rig.runUntilQuiet()).isEqualTo(Stop.WAITING_FOR_KEY);
  }

  /** As Solo, it throws away a key that comes while it computes or echoes. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 1_000_000})
  void noKeyComesWhileTheProgramIsBusyOrEchoesHoweverTheRunIsSliced(int slice) {
    Rig rig = soloLike();
    rig.type("one two");

    while (rig.machine.run(slice) instanceof Stop.SliceUsed) {
      assertThat(rig.machine.steps()).isLessThan(100_000);
    }

    assertThat(rig.screen).hasToString("one two");
    assertThat(rig.machine.steps()).isEqualTo(5 + 0x10000 + 7 * 12);
  }

  @Test
  void onlyAPersonsAttentionKeyReachesABusySystem() {
    for (boolean live : new boolean[] {false, true}) {
      var rig = paced(MOVE_CONSTANT, 0100, 0177560, COUNT_IN_R0, BRANCH_BACK);
      rig.live = live;
      rig.place(060, HANDLER, 0340);
      rig.place(HANDLER, 0113737, 0177562, 0177566, RTI);
      rig.place(0172300, 077406);
      rig.place(0172316, 077406);
      rig.place(0172356, 07600);
      rig.place(0177572, 1);
      rig.type("ab\007c");

      rig.machine.run(1_000_000);

      assertThat(rig.screen).hasToString(live ? "\007" : "");
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 100000", "false, 11000000"})
  void aProgramThatNeverWaitsGetsItsKeyInTheEnd(boolean live, int steps) {
    var rig = paced(MOVE_CONSTANT, 0100, 0177560, 062700, 1, 0775);
    rig.live = live;
    rig.place(060, HANDLER, 0340);
    rig.type("k");

    assertThat(rig.machine.run(steps)).isInstanceOf(Stop.Halted.class);
    assertThat(rig.machine.steps()).isGreaterThan(steps / 10);
  }

  @Test
  void aProgramThatClearsTheKeyboardLosesNoKeyAndOneThatCountsWhileItPollsBecomesQuiet() {
    var rig =
        paced(
            TEST_BYTE,
            0177560,
            TEST_BYTE,
            0177562,
            DELAY,
            COUNT_IN_R0,
            TEST_BYTE,
            0177560,
            0100374,
            0113737,
            0177562,
            0177566,
            0770);
    rig.type("a\342");

    assertThat(rig.runUntilQuiet()).isEqualTo(Stop.SLICE_USED);

    assertThat(rig.screen).as("without parity").hasToString("ab");
    assertThat(rig.machine.restNanos(0)).isPositive();
  }

  /** R2 says whether it reads; the screen's interrupt lets it read again. */
  private static Rig soloLike() {
    var rig =
        paced(MOVE_CONSTANT, 0100, 0177560, DELAY, MOVE_CONSTANT, 0100, 0177564, WAIT, BRANCH_BACK);
    rig.place(060, HANDLER, 0340, HANDLER + 0100, 0340);
    rig.place(HANDLER, 013700, 0177562, 005702, 001403, 005002, 010037, 0177566, RTI);
    rig.place(HANDLER + 0100, 005202, RTI);
    return rig;
  }

  private static Rig paced(int... program) {
    var rig = new Rig(program);
    rig.live = false;
    rig.peripherals.setLineDiscipline(LineDiscipline.PACED);
    return rig;
  }
}
