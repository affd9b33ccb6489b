package edison.panel.machine;

import static edison.panel.machine.Control.BUS_CYCLE;
import static edison.panel.machine.Control.CONTINUE;
import static edison.panel.machine.Control.DEPOSIT;
import static edison.panel.machine.Control.EXAMINE;
import static edison.panel.machine.Control.HALT;
import static edison.panel.machine.Control.LAMP_TEST;
import static edison.panel.machine.Control.LOAD_ADDRESS;
import static edison.panel.machine.Control.START;
import static org.assertj.core.api.Assertions.assertThat;

import edison.panel.Bench;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
  private final Bench bench = new Bench();
  private final Console console = bench.machine.console();

  @BeforeEach
  void switchOn() {
    bench.load(Bench.COUNT);
  }

  @AfterEach
  void switchOff() {
    bench.close();
  }

  @Test
  void aProgramToggledInRunsAndItsHaltShowsThePcAndR0() {
    set(02000, LOAD_ADDRESS);
    for (int word : List.of(012700, 021, 062700, 025, 0)) {
      set(word, DEPOSIT);
    }
    set(02000, LOAD_ADDRESS);
    console.operate(START);

    Snapshot halted = bench.await(now -> now.steps() > 0 && now.state() == RunState.STOPPED);

    assertShows(02012, 046);
    assertThat(halted.lamps().status()).contains(StatusLamp.MASTER).doesNotContain(StatusLamp.RUN);
  }

  @Test
  void onlyARepeatedExamOrDepStepsTheAddress() {
    set(01000, LOAD_ADDRESS);
    assertShows(01000, 0);
    console.operate(EXAMINE);
    assertShows(01000, 05200);
    console.operate(EXAMINE);
    assertShows(01002, 0776);
    set(0123, DEPOSIT);
    assertShows(01002, 0123);
    console.operate(EXAMINE);
    assertShows(01002, 0123);
  }

  @Test
  void theRegistersLieOneApartAndCannotBeSteppedInto() {
    set(017777700, LOAD_ADDRESS);
    set(5, DEPOSIT);
    set(6, DEPOSIT);
    assertShows(017777701, 6);
    assertThat(List.of(bench.register(0), bench.register(1))).containsExactly(5, 6);

    set(017777676, LOAD_ADDRESS);
    console.operate(EXAMINE);
    console.operate(EXAMINE);
    assertShows(017777676, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0160000, 0760000, 01000000, 017757776})
  void anAddressWhereNothingAnswersLightsAdrsErrUntilTheNextLoad(int address) {
    set(address, LOAD_ADDRESS);
    console.operate(EXAMINE);
    assertThat(bench.now().lamps().status()).contains(StatusLamp.ADDRESS_ERROR);
    set(0157776, LOAD_ADDRESS);
    console.operate(EXAMINE);
    assertThat(bench.now().lamps().status()).doesNotContain(StatusLamp.ADDRESS_ERROR);
  }

  @Test
  void theLampsShowTheModeAndTheKnobChoosesTheProgramsAddressOrThePhysicalOne() {
    assertThat(bench.now().lamps().status()).contains(StatusLamp.KERNEL, StatusLamp.ADDRESSING_16);
    mapTheUsersFirstPageTo(0400000);
    deposit(0401000, 0777);
    deposit(017777776, 0140000);

    bench.machine.resume();
    Lamps running = bench.await(now -> now.steps() > 0).lamps();

    assertThat(running.status())
        .containsExactlyInAnyOrder(StatusLamp.RUN, StatusLamp.USER, StatusLamp.ADDRESSING_18);
    assertShows(0401000, 0777);
    console.turn(Switches.AddressSelect.USER_I);
    assertShows(01000, 0777);
  }

  @Test
  void examAndDepGoThroughTheMapThatTheKnobNames() {
    mapTheUsersFirstPageTo(0400000);
    console.turn(Switches.AddressSelect.USER_D);
    deposit(0100, 0123);

    console.turn(Switches.AddressSelect.KERNEL_I);
    console.operate(EXAMINE);
    assertThat(bench.now().lamps().status()).as("not resident").contains(StatusLamp.ADDRESS_ERROR);

    console.turn(Switches.AddressSelect.CONS_PHY);
    set(0400100, LOAD_ADDRESS);
    console.operate(EXAMINE);
    assertShows(0400100, 0123);
    set(0777572, LOAD_ADDRESS);
    console.operate(EXAMINE);
    assertShows(0777572, 1);
  }

  @Test
  void aMachineThatWaitsForItsClockRestsAndStillTicks() {
    bench.run(
        List.of(012706, 01000, 012737, 01024, 0100, 012737, 0100, 0177546, 1, 0776, 005200, 2));
    long start = System.nanoTime();

    bench.await(
        now ->
            now.registers().get(0).word() >= 3 && now.lamps().status().contains(StatusLamp.PAUSE));

    int ticks = bench.register(0);
    assertThat(ticks).isLessThan(10 + (int) ((System.nanoTime() - start) * 60 / 1_000_000_000));
  }

  private void mapTheUsersFirstPageTo(int address) {
    deposit(017777600, 077406);
    deposit(017777640, address >> 6);
    deposit(017777572, 1);
  }

  private void deposit(int address, int word) {
    set(address, LOAD_ADDRESS);
    set(word, DEPOSIT);
  }

  @Test
  void atHaltContDoesOneInstructionAndEnableAloneDoesNotRestart() {
    console.operate(HALT);
    console.operate(CONTINUE);
    assertShows(01002, 0776);
    console.operate(CONTINUE);
    console.operate(CONTINUE);
    assertThat(bench.register(0)).isEqualTo(2);

    console.operate(HALT);
    assertThat(bench.now().steps()).isEqualTo(3);
    console.operate(CONTINUE);
    assertThat(bench.now().state()).isEqualTo(RunState.RUNNING);
    console.operate(HALT);
    assertThat(bench.now().state()).isEqualTo(RunState.PAUSED);
  }

  @Test
  void atHaltStartOnlyResets() {
    console.operate(HALT);
    set(01002, LOAD_ADDRESS);
    console.operate(START);
    assertThat(bench.register(7)).isEqualTo(01002);
    assertThat(bench.now().steps()).isZero();
  }

  @Test
  void depIsDeadOnARunningMachineAtBusCycleAndAtLock() {
    set(01000, LOAD_ADDRESS);
    bench.machine.resume();
    set(1, DEPOSIT);
    console.operate(HALT);
    console.operate(BUS_CYCLE);
    set(2, DEPOSIT);
    console.operate(BUS_CYCLE);
    console.turn(Switches.Key.LOCK);
    set(3, DEPOSIT);
    console.turn(Switches.Key.POWER);
    console.operate(EXAMINE);
    assertShows(01000, 05200);
  }

  @Test
  void theLampTestLightsEverythingWhileItIsHeldAndOffNothing() {
    console.press(LAMP_TEST);
    assertShows(017777777, 0177777);
    console.release(LAMP_TEST);
    assertShows(01000, 05200);
    console.turn(Switches.Key.OFF);
    assertThat(bench.now().lamps()).isEqualTo(Lamps.DARK);
  }

  @Test
  void aProgramReadsTheSwitchesAndWritesTheDisplay() {
    bench.run(List.of(013700, 0177570, 005100, 010037, 0177570, 0772));
    console.setRegister(0125252);

    Snapshot shown = bench.await(now -> now.lamps().data().number() == 052525);

    assertThat(shown.switches().dataSelect()).isEqualTo(Switches.DataSelect.DISPLAY_REGISTER);
  }

  @Test
  void aLampIsAsBrightAsTheShareOfTimeItsBitIsOn() {
    WordSamples samples = new WordSamples();
    List.of(0100001, 3, 1, 3).forEach(samples::add);
    Glow glow = samples.asData();
    assertThat(List.of(glow.level(0), glow.level(1), glow.level(2), glow.level(15)))
        .containsExactly(1f, 0.5f, 0f, 0.25f);
  }

  @Test
  void theLampsOfALoopShowBothOfItsInstructions() {
    bench.machine.resume();
    // The first frame may hold a sample from before the loop, so wait for one that is all inside.
    Glow address =
        bench
            .await(
                now ->
                    now.lamps().address().level(9) == 1
                        && Math.abs(now.lamps().address().level(1) - 0.5) < 0.25)
            .lamps()
            .address();
    assertThat(address.level(2)).isZero();
  }

  private void set(int switches, Control control) {
    console.setRegister(switches);
    console.operate(control);
  }

  private void assertShows(int address, int data) {
    Lamps lamps = bench.now().lamps();
    assertThat("%o %o".formatted(lamps.address().number(), lamps.data().number()))
        .isEqualTo("%o %o".formatted(address, data));
  }
}
