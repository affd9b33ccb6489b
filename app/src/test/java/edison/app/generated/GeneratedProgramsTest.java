package edison.app.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import edison.app.generated.Outcome.Ending;
import edison.app.generated.Product.Way;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** A few programs of each kind, from fixed seeds. {@link Compare} tries as many as it is asked. */
class GeneratedProgramsTest {
  private static final int PROGRAMS = 120;

  @ParameterizedTest
  @CsvSource({
    "EDISON_EXPRESSIONS, RANGE_FAILURE",
    "CONCURRENT_PASCAL_EXPRESSIONS, RANGE_FAILURE",
    "SUPERPASCAL_EXPRESSIONS, RANGE_FAILURE",
    "OCCAM_EXPRESSIONS, RANGE_FAILURE",
    "SEQUENTIAL_PROGRAMS, RANGE_FAILURE",
    "CONCURRENT_PROGRAMS, DEADLOCK",
    "WAITING_PROCESSES, DEADLOCK",
    "EDISON_LOOPS, RANGE_FAILURE",
    "SUPERPASCAL_LOOPS, RANGE_FAILURE"
  })
  void giveTheirKnownResults(Kind kind, Ending otherEnding) {
    List<Ending> endings = new ArrayList<>();
    for (long seed = 1; seed <= PROGRAMS; seed++) {
      Trial trial = kind.trial(seed);
      if (trial.fault().isPresent()) {
        fail("%s", kind.shrunkFault(seed));
      }
      endings.add(trial.expected().ending());
    }
    assertThat(Collections.frequency(endings, Ending.ENDED)).isGreaterThan(PROGRAMS / 4);
    assertThat(endings).contains(otherEnding);
  }

  @ParameterizedTest
  @EnumSource(names = {"EDISON_EXPRESSIONS", "WAITING_PROCESSES"})
  void aProductThatTakesOrForAndIsFoundOutByASmallProgram(Kind kind) {
    Predicate<Trial> isFaulty =
        trial ->
            new Trial(
                    trial.file(),
                    trial.text().replace(" or ", " and "),
                    trial.expected(),
                    List.of(Way.CORE))
                .fault()
                .isPresent();
    long seed =
        LongStream.range(1, 20).filter(s -> isFaulty.test(kind.trial(s))).findFirst().orElseThrow();

    Trial small = Shrinker.shrink(kind::make, seed, isFaulty);

    int leastLength = kind.make(new Dice(new Dice.Throws())).text().length();
    assertThat(isFaulty).accepts(small);
    assertThat(small.text()).hasSizeLessThan(leastLength + 300);
  }

  @Test
  void theCommandCountsEachKind() {
    var out = new ByteArrayOutputStream();
    var command = new CommandLine(new Compare(new PrintStream(out, true, UTF_8)));

    assertThat(command.execute("--programs", "9", "--seed", "500")).isZero();

    assertThat(out.toString(UTF_8).lines())
        .hasSize(Kind.values().length + 2)
        .startsWith("first seed 500")
        .endsWith("9 programs, 0 wrong");
  }

  @Test
  void aGuardWhosePlacesLeaveNoTraceStillDeadlocks() {
    String text =
        """
        proc main
          var x: int
          proc never: bool
          var y: int
          begin y := 0; place(addr(y), 1); place(addr(x), 1); val never := false end
        begin x := 0; cobegin 1 do when never do skip end end end
        """;

    expectDeadlock(text, Way.CORE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"val never := sense(addr(y), 1)", "obtain(addr(y), x)"})
  void aGuardThatReadsItsOwnFrameByAddressStillDeadlocks(String statement) {
    String text =
        """
        proc main
          var x: int
          proc never: bool
          var y: int
          begin val never := false; y := 0; %s; y := 2 end
        begin x := 0; cobegin 1 do when never do skip end end end
        """;

    expectDeadlock(text.formatted(statement), Way.values());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "when x > 0 do val guard := true end",
        "when positive do val guard := true end",
        "when x = 0 do val guard := positive end",
        "when not positive do val guard := false end",
        "when awaited do val guard := true end"
      })
  void aGuardThatCallsAWhenStatementDeadlocks(String statement) {
    String text =
        """
        proc main
          var x: int
          proc positive: bool begin val positive := x > 0 end
          proc awaited: bool begin when positive do val awaited := true end end
          proc guard: bool begin %s end
        begin x := 0; cobegin 1 do when guard do skip end also 2 do when x = 2 do skip end end end
        """
            .formatted(statement);

    expectDeadlock(text, Way.CORE, Way.POLLED, Way.PDP11);
  }

  private static void expectDeadlock(String text, Way... ways) {
    var trial = new Trial("p.edison", text, new Outcome(Ending.DEADLOCK, 0, ""), List.of(ways));

    assertThat(trial.fault()).isEmpty();
  }
}
