package edison.app.core;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.ScriptedTerminal;
import edison.app.session.run.Scheduling;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.device.Terminal;
import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A waiting process costs no instructions, and wakes whoever changes what it has read. */
class SleepingTest {
  private static final long ENOUGH = 10_000_000;

  /** Processes 2 and 3 take turns for a while, and then process 3 makes the change. */
  private static String program(String guard, String change, int turns) {
    return """
        proc main(proc read(var c: char); proc write(c: char))
          array row [1:3] (int)
          set digits (int)
          var x, at, turn, hidden: int; a: row; s: digits; c: char
          proc positive(var n: int): bool
          var copy: int
            proc fetch begin copy := n end
          begin copy := 0; fetch; val positive := copy > 0 end
          proc apply(proc test(var n: int): bool): bool
          begin val apply := test(x) end
          proc awaited(var n: int): bool
          begin when positive(n) do val awaited := true end end
          proc sleeper(var named: int)
          var own: int
          begin own := 0; hidden := addr(own);
            when %s do write('w') end
          end
          proc worker(me: int)
          var count: int
          begin count := 0;
            while count < %d do when turn = me do turn := 5 - me end; count := count + 1 end
          end
        begin x := 0; at := 1; turn := 2; a := row(0, 1, 0); s := digits; c := ' ';
          cobegin 1 do sleeper(x) also 2 do worker(2) also 3 do worker(3); write('c'); %s end
        end
        """
        .formatted(guard, turns, change);
  }

  private static long stepsOf(String text, Scheduling scheduling) throws Exception {
    ScriptedTerminal terminal = new ScriptedTerminal("k");
    Machine machine = Programs.load(text, scheduling, new Peripherals(terminal, Printer.NONE));
    assertThat(machine.run(ENOUGH)).isEqualTo(Stop.ENDED);
    assertThat(terminal.shown()).isEqualTo("cw");
    return machine.steps();
  }

  private static long stepsFor100Turns(String guard, String change, Scheduling scheduling)
      throws Exception {
    return stepsOf(program(guard, change, 110), scheduling)
        - stepsOf(program(guard, change, 10), scheduling);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          named > 0             | x := 1
          a[at] > 0             | at := 2
          a[at] > 0             | a := row(1, 1, 1)
          a = row(0, 1, 2)      | a[3] := 2
          2 in s                | s := s + digits(2)
          positive(x)           | x := 1
          apply(positive)       | x := 1
          awaited(x)            | x := 1
          x > 0                 | place(addr(x), 1)
          x > 0                 | obtain(addr(at), x)
          own > 0               | place(hidden, 1)
          c = 'k'               | read(c)
          sense(addr(x), 4)     | x := 4
          sense(hidden, 4)      | place(hidden, 4)
          not sense(#177560, #200) | read(c)
          """)
  void aGuardIsNotTriedAgainUntilItsWordsChange(String guard, String change) throws Exception {
    long withTheSimplestGuard = stepsFor100Turns("x > 0", "x := 1", Scheduling.PLAIN);

    assertThat(stepsFor100Turns(guard, change, Scheduling.PLAIN)).isEqualTo(withTheSimplestGuard);
    assertThat(stepsFor100Turns(guard, change, Scheduling.POLLED))
        .isGreaterThan(withTheSimplestGuard + 200);
  }

  /**
   * The workers take x through 0, 1 and 2, and raise the gate only within their own turns. Both
   * lengths of run end with the same x.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = me",
        "x >= me",
        "me < named",
        "a[1] = me",
        "gate > 0",
        "(x > 0) and (a[1] >= me)",
        "(x = me) or (a[1] > me)",
        "x = me do skip else named > me",
        "reaches(x, me)"
      })
  void aChangeThatLeavesTheirGuardsFalseWakesNoSleeper(String guard) throws Exception {
    assertThat(
            stepsOf(crowd(guard, 20, 109), Scheduling.PLAIN)
                - stepsOf(crowd(guard, 20, 10), Scheduling.PLAIN))
        .isEqualTo(
            stepsOf(crowd(guard, 0, 109), Scheduling.PLAIN)
                - stepsOf(crowd(guard, 0, 10), Scheduling.PLAIN));
  }

  private static String crowd(String guard, int sleepers, int turns) {
    StringBuilder others = new StringBuilder();
    for (int number = 2; number < 2 + sleepers; number++) {
      others.append(" also ").append(number).append(" do sleeper(x, 7)");
    }
    return """
        proc main(proc write(c: char))
          array row [1:3] (int)
          var x, gate, turn: int; done: bool; a: row
          proc reaches(var n: int; bound: int): bool
          begin val reaches := n >= bound end
          proc sleeper(var named: int; me: int)
          begin when %s do skip else done do skip end end
          proc worker(me: int)
          var count: int
          begin count := 0;
            while count < %d do
              when turn = me do turn := 1 - me; x := count mod 3; a[1] := x; gate := 1; gate := 0 end;
              count := count + 1
            end
          end
        begin x := 0; gate := 0; turn := 0; done := false; a := row(0, 0, 0);
          cobegin 0 do worker(0) also 1 do worker(1); write('c'); done := true%s end; write('w')
        end
        """
        .formatted(guard, turns, others);
  }

  @Test
  void aGuardThatStoresTheSameWordAgainSeesItBeingChanged() throws Exception {
    String text =
        """
        proc main(proc write(c: char))
          var asked, done: bool; round: int
          proc ask: bool begin asked := true; val ask := done end
        begin asked := false; done := false; round := 0;
          cobegin 1 do when ask do write('!') end
          also 2 do
            while round < 3 do
              when round >= 0 do write('.') end;
              when asked do asked := false; round := round + 1 end
            end;
            done := true
          end
        end
        """;
    ScriptedTerminal terminal = new ScriptedTerminal("");

    Stop stop =
        Programs.load(text, Scheduling.PLAIN, new Peripherals(terminal, Printer.NONE)).run(ENOUGH);

    assertThat(stop).isEqualTo(Stop.ENDED);
    assertThat(terminal.shown()).isEqualTo("...!");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sense(#177560, #200)", "sense(#177562, #177)", "typed"})
  void theHostMaySleepUntilAKeyComes(String guard) throws Exception {
    Keyboard keyboard = new Keyboard();
    String text =
        "proc main proc typed: bool var status: int begin obtain(#177560, status); val typed := status <> 0 end"
            + " begin when "
            + guard
            + " do skip end end";
    Machine machine =
        Programs.load(text, Scheduling.PLAIN, new Peripherals(keyboard, Printer.NONE));

    assertThat(machine.run(ENOUGH)).isEqualTo(Stop.WAITING_FOR_KEY);
    long steps = machine.steps();
    assertThat(machine.run(ENOUGH)).isEqualTo(Stop.WAITING_FOR_KEY);
    assertThat(machine.steps()).isEqualTo(steps);

    keyboard.keys.add((int) 'k');
    assertThat(machine.run(ENOUGH)).isEqualTo(Stop.ENDED);
  }

  @Test
  void aSwitchOfThePanelWakesAGuard() throws Exception {
    Peripherals peripherals = new Peripherals(new Keyboard(), Printer.NONE);
    Machine machine =
        Programs.load(
            "proc main begin when sense(#177570, 2) do skip end end",
            Scheduling.PLAIN,
            peripherals);

    peripherals.setSwitches(1);
    assertThat(machine.run(ENOUGH)).isEqualTo(Stop.WAITING_FOR_KEY);
    peripherals.setSwitches(2);
    assertThat(machine.run(ENOUGH)).isEqualTo(Stop.ENDED);
  }

  private static final class Keyboard implements Terminal {
    private final Queue<Integer> keys = new ArrayDeque<>();

    @Override
    public boolean hasKey() {
      return !keys.isEmpty();
    }

    @Override
    public int takeKey() {
      return keys.remove();
    }

    @Override
    public void display(int character) {}
  }
}
