package edison.panel.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.panel.Bench;
import edison.vm.Stop;
import edison.vm.vt52.Vt52;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MachineThreadTest {
  private final Bench bench = new Bench();
  private final MachineThread machine = bench.machine;
  private final TerminalLine terminal = machine.terminal();

  @AfterEach
  void switchOff() {
    bench.close();
  }

  @Test
  void aFloodOfOutputIsBoundedAndCanBeStopped() {
    terminal.setMode(TerminalMode.KEYS);
    bench.run(Bench.FLOOD);
    bench.await(now -> terminal.screen().firstLine() > Vt52.SCROLLBACK);

    machine.stop();

    long steps = bench.now().steps();
    assertThat(bench.now().steps()).isEqualTo(steps);
    assertThat(machine.state()).isEqualTo(RunState.STOPPED);
    assertThat(terminal.screen().lines()).hasSize(Vt52.SCROLLBACK + Vt52.ROWS);
  }

  @Test
  void aLongPasteLosesNothing() {
    String text =
        IntStream.range(0, 4_000).mapToObj(n -> "line " + n + "\n").collect(Collectors.joining());
    bench.run(Bench.ECHO);
    terminal.setMode(TerminalMode.LINES);

    terminal.type(text.replace("\n", "\r\n"));

    assertThat(bench.screenAtRest()).endsWith("line 3999\nline 3999\n");
    assertThat(terminal.screen().firstLine() + terminal.screen().cursorLine()).isEqualTo(8_000);
  }

  @Test
  void aLineCanBeCorrectedBeforeTheProgramGetsIt() {
    bench.run(Bench.ECHO);
    terminal.setMode(TerminalMode.LINES);
    terminal.type("wrong\025cax");
    terminal.rubOut();
    terminal.type("fé");
    assertThat(bench.screenAtRest()).isEqualTo("cafe");
    terminal.type("\n");
    assertThat(bench.screenAtRest()).isEqualTo("cafe\ncafe\n");
  }

  @Test
  void aMachineThatWaitsForAKeyTakesNoSteps() {
    bench.run(Bench.ECHO);
    long steps = bench.await(RunState.WAITING_FOR_KEY).steps();
    assertThat(bench.now().steps()).isEqualTo(steps);
    assertThat(bench.now().lamps().status()).contains(StatusLamp.RUN, StatusLamp.PAUSE);
  }

  @Test
  void whatIsTypedInAnAsideStaysOffTheScreen() throws IOException {
    bench.run(Bench.ECHO);
    terminal.type("seen ");
    bench.await(RunState.WAITING_FOR_KEY);

    String heard = machine.interject(aside -> aside.type("unseen") + aside.latestOutput().text());

    assertThat(heard).isEqualTo("trueseen unseen");
    assertThat(bench.screenAtRest()).isEqualTo("seen");
  }

  @Test
  void anAsideDoesNotWaitForAThreadThatIsGone() {
    machine.close();
    assertThatThrownBy(
            () -> {
              while (machine.interject(aside -> true)) {
                Thread.onSpinWait();
              }
            })
        .hasMessage("the machine has been shut down");
  }

  @Test
  void listenersHearWhyTheMachineStopped() {
    CompletableFuture<Stop> heard = new CompletableFuture<>();
    machine.addListener(
        new MachineListener() {
          @Override
          public void stopped(Stop stop) {
            heard.complete(stop);
          }
        });
    bench.run(List.of(0));
    assertThat(heard).succeedsWithin(Duration.ofMinutes(1)).isInstanceOf(Stop.Halted.class);
  }

  @Test
  void theThreadOutlivesAnException() {
    CompletableFuture<Throwable> reported = new CompletableFuture<>();
    bench.run(Bench.COUNT);
    machine.execute(
        running -> {
          Thread.currentThread().setUncaughtExceptionHandler((on, it) -> reported.complete(it));
          throw new IllegalStateException("broken");
        });
    assertThat(bench.now().processor()).isEmpty();
    assertThat(reported.join()).hasMessage("broken");

    bench.run(Bench.ECHO);
    terminal.type("again");
    assertThat(bench.screenAtRest()).isEqualTo("again");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 30, 1_000, 200_000, 20_000_000})
  void thePacerDealsOutItsRate(int rate) {
    long seconds = 10;
    Pacer pacer = new Pacer();
    pacer.restart(rate, 0);
    long steps = 0;
    for (long now = 0; now < seconds * 1_000_000_000; ) {
      long slice = pacer.nextSlice();
      steps += slice;
      now += slice == 0 ? pacer.restLeft(now) : 0;
    }
    assertThat((double) steps / seconds / rate).isBetween(0.97, 1.03);
  }

  @Test
  void thePrinterWrapsOverstrikesAndForgetsItsOldestLines() {
    PrinterLine printer = new PrinterLine(Runnable::run);
    ("a\tb\r  c\n" + "x".repeat(PrinterLine.COLUMNS + 1) + "\f").chars().forEach(printer::print);
    printer.publish();
    assertThat(printer.printout().lines())
        .containsExactly("a c     b", "x".repeat(PrinterLine.COLUMNS), "x", "\f", "");

    "\n".repeat(PrinterLine.MOST_LINES - 4).chars().forEach(printer::print);
    printer.publish();
    assertThat(printer.printout().firstLine()).isZero();
    printer.print('\n');
    printer.publish();
    assertThat(printer.printout().firstLine()).isEqualTo(1);
  }
}
