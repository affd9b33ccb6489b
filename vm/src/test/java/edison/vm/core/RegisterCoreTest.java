package edison.vm.core;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.Failure;
import edison.vm.IdleTerminal;
import edison.vm.Stop;
import edison.vm.code.Architecture;
import edison.vm.code.Assembly;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The loader and the interpreter on code that is written by hand. */
class RegisterCoreTest {
  private static final long ENOUGH = 100_000;

  /** The variables x and y are at 10 and 12. At the end, y goes to the panel's display register. */
  private static final String PROGRAM =
      "procedure 0 4 16 1; %s; constant -136; localvalue 12; place; endproc; endcode 9";

  /** One process waits for x, and then calls a recursive function; the other sets x. */
  private static final String TWO_PROCESSES =
      """
      goto main
      factorial: procedure 2 0 18 2
        localcase -2 0 more; localvar -4; constant 1; elemassign; else return
        more: localvar -4; localvalue -2
        valspace 2; localvalue -2; constant 1; subtract 3; outercall factorial
        multiply 4; elemassign
        return: endproc
      main: localvar 10; constant 0; elemassign; goto start
      first: process 16 5
        when; guard: localcase 10 1 later
        localvar 12; valspace 2; constant %d; instance 0; proccall factorial; elemassign; else passed
        later: wait guard
        passed: endwhen; also joined
      second: process 4 6; localvar 10; constant %d; elemassign; also joined
      start: cobegin 2 7 1 first 2 second
      joined: newline""";

  private final Peripherals peripherals = new Peripherals(new IdleTerminal(), Printer.NONE);

  private RegisterCore load(String body, Style style) throws InvalidCodeException {
    ObjectCode code = Assembly.of(PROGRAM.formatted(body));
    return RegisterCore.load(
        new Launch("test", code, Architecture.PDP11, List.of()), style, peripherals);
  }

  private static String twoProcesses(int argument, int x) {
    return TWO_PROCESSES.formatted(argument, x);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          localvalue 10; constant 2; divide 1                      | -3
          localvalue 10; constant 2; modulo 1                      | -1
          constant 2; localvalue 10; subtract 1                    | 9
          localvalue 10; minus 1; localvalue 10; multiply 1        | -49
          localvalue 10; constant 0; less; not                     | 0
          localvalue 10; constant 12; and; constant 1; or          | 9
          localvalue 10; minus 1; setconst 2 3 7; in 1             | 1
          """)
  void anExpressionWithXAtMinus7(String expression, short value) throws InvalidCodeException {
    String body =
        "localvar 10; constant -7; elemassign; localvar 12; " + expression + "; elemassign";

    assertThat(load(body, Style.FAST).run(ENOUGH)).isEqualTo(Stop.ENDED);
    assertThat((short) peripherals.displayRegister()).isEqualTo(value);
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "POLLED"})
  void aProcessGoesOnWhenItsGuardHolds(Style style) throws InvalidCodeException {
    assertThat(load(twoProcesses(7, 1), style).run(ENOUGH)).isEqualTo(Stop.ENDED);
    assertThat(peripherals.displayRegister()).isEqualTo(5040);
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "POLLED"})
  void aGuardThatCannotHoldIsADeadlock(Style style) throws InvalidCodeException {
    assertThat(load(twoProcesses(7, 2), style).run(ENOUGH))
        .isInstanceOfSatisfying(
            Stop.Deadlock.class,
            deadlock ->
                assertThat(deadlock.waiters())
                    .extracting(Stop.Waiter::process)
                    .containsExactly("1"));
  }

  @Test
  void anOverflowFailsAtTheLineOfItsInstruction() throws InvalidCodeException {
    Failure failure = ((Stop.Failed) load(twoProcesses(8, 1), Style.FAST).run(ENOUGH)).failure();

    assertThat(failure.reason()).isEqualTo(Failure.Reason.RANGE_LIMIT);
    assertThat(failure.calls().get(0).line()).isEqualTo(4);
  }

  @Test
  void slicesOfOneStepGiveTheSameResult() throws InvalidCodeException {
    RegisterCore core = load(twoProcesses(7, 1), Style.FAST);
    Stop stop = Stop.SLICE_USED;
    for (long slice = 0; slice < ENOUGH && stop.equals(Stop.SLICE_USED); slice++) {
      stop = core.run(1);
    }

    assertThat(stop).isEqualTo(Stop.ENDED);
    assertThat(peripherals.displayRegister()).isEqualTo(5040);
  }
}
