package edison.app.generated;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.generated.Model.Routine;
import edison.app.generated.Outcome.Ending;
import edison.app.run.BatchRun;
import edison.app.run.Engine;
import edison.app.run.Executable;
import edison.app.run.Scheduling;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.prefix.BindingException;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every way of running a generated program gives what the reference evaluator gives. The system
 * properties {@code edison.firstSeed} and {@code edison.programs} widen the search.
 */
class GeneratedProgramsTest {
  private static final long FIRST_SEED = Long.getLong("edison.firstSeed", 1);
  private static final int PROGRAMS = Integer.getInteger("edison.programs", 150);

  /** Far more instructions than the evaluator's steps can take on either processor. */
  private static final long AMPLE = 50_000_000;

  /** Cuts short a run that never ends. */
  private static final long SHORT = 100_000;

  private static final int FAILED = 3;
  private static final int DEADLOCK = 4;
  private static final int LIMIT = 5;

  @ParameterizedTest(name = "concurrent: {0}")
  @ValueSource(booleans = {false, true})
  void agreeWithTheReferenceEvaluator(boolean concurrent) throws BindingException {
    Set<Ending> seen = EnumSet.noneOf(Ending.class);
    int ended = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      Routine program = RandomProgram.of(seed, concurrent);
      ProgramText text = new ProgramText(program);
      Outcome expected = ReferenceEvaluator.run(program, text);
      Compilation compiled = Languages.compile(SourceText.of("seed" + seed, text.toString()));
      assertThat(compiled.messages()).as("%s", text).isEmpty();
      Executable executable = Executable.of(compiled);
      compare(executable, Engine.CORE, Scheduling.PLAIN, expected);
      compare(executable, Engine.PDP11, Scheduling.PLAIN, expected);
      if (concurrent) {
        compare(executable, Engine.CORE, Scheduling.POLLED, expected);
      }
      seen.add(expected.ending());
      ended += expected.ending() == Ending.ENDED ? 1 : 0;
    }
    assertThat(ended).as("runs that reach their end").isGreaterThan(PROGRAMS / 4);
    assertThat(seen).contains(Ending.RANGE_FAILURE, concurrent ? Ending.DEADLOCK : Ending.ENDED);
  }

  @Test
  void aGuardWhosePlacesLeaveNoTraceStillDeadlocks() throws BindingException {
    String text =
        """
        proc main
          var x: int
          proc never: bool
          var y: int
          begin y := 0; place(addr(y), 1); place(addr(x), 1); val never := false end
        begin x := 0; cobegin 1 do when never do skip end end end
        """;
    Executable program = Executable.of(Languages.compile(SourceText.of("text", text)));

    compare(program, Engine.CORE, Scheduling.PLAIN, new Outcome(Ending.DEADLOCK, 0, ""));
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
  void aGuardThatCallsAWhenStatementDeadlocks(String statement) throws BindingException {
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
    Executable program = Executable.of(Languages.compile(SourceText.of("text", text)));
    Outcome deadlock = new Outcome(Ending.DEADLOCK, 0, "");

    compare(program, Engine.CORE, Scheduling.PLAIN, deadlock);
    compare(program, Engine.CORE, Scheduling.POLLED, deadlock);
    compare(program, Engine.PDP11, Scheduling.PLAIN, deadlock);
  }

  private static void compare(
      Executable program, Engine engine, Scheduling scheduling, Outcome expected) {
    boolean endless = expected.ending() == Ending.UNFINISHED;
    var run = new BatchRun(engine, scheduling, endless ? SHORT : AMPLE);

    Cli.Result result = Cli.perform(streams -> run.run(program, streams));

    String story = "%s of %s%n%s%n%s".formatted(run, program.file(), result.err(), program.text());
    if (endless) {
      int common = Math.min(expected.output().length(), result.out().length());
      assertThat(result.out()).as(story).startsWith(expected.output().substring(0, common));
    } else {
      assertThat(result.out()).as(story).isEqualTo(expected.output());
    }
    switch (expected.ending()) {
      case ENDED -> assertThat(result.status()).as(story).isZero();
      case DEADLOCK -> assertThat(result.status()).as(story).isEqualTo(DEADLOCK);
      case UNFINISHED -> assertThat(result.status()).as(story).isIn(0, FAILED, DEADLOCK, LIMIT);
      case RANGE_FAILURE -> {
        assertThat(result.status()).as(story).isEqualTo(FAILED);
        assertThat(result.firstMessage())
            .as(story)
            .startsWith(program.file() + ":" + expected.line() + ": range limit exceeded");
      }
    }
  }
}
