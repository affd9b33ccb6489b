package edison.app.generated;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.generated.Model.Routine;
import edison.app.generated.Outcome.Ending;
import edison.app.run.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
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
  private static final String AMPLE = "50000000";

  /** Cuts short a run that never ends. */
  private static final String SHORT = "300000";

  private static final int FAILED = 3;
  private static final int DEADLOCK = 4;
  private static final int LIMIT = 5;

  @TempDir Path folder;

  @ParameterizedTest(name = "concurrent: {0}")
  @ValueSource(booleans = {false, true})
  void agreeWithTheReferenceEvaluator(boolean concurrent) throws IOException {
    Set<Ending> seen = EnumSet.noneOf(Ending.class);
    int ended = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      Routine program = RandomProgram.of(seed, concurrent);
      ProgramText text = new ProgramText(program);
      Outcome expected = ReferenceEvaluator.run(program, text);
      Path file = Files.writeString(folder.resolve("seed" + seed + ".edison"), text.toString());
      for (List<String> options : waysToRun(concurrent)) {
        compare(file, options, expected, text);
      }
      seen.add(expected.ending());
      ended += expected.ending() == Ending.ENDED ? 1 : 0;
    }
    assertThat(ended).as("runs that reach their end").isGreaterThan(PROGRAMS / 4);
    assertThat(seen).contains(Ending.RANGE_FAILURE, concurrent ? Ending.DEADLOCK : Ending.ENDED);
  }

  private static List<List<String>> waysToRun(boolean concurrent) {
    List<List<String>> ways = new ArrayList<>();
    for (Engine engine : Engine.values()) {
      ways.add(List.of("--engine", engine.name()));
    }
    if (concurrent) {
      ways.add(List.of("--poll"));
    }
    return ways;
  }

  private static void compare(Path file, List<String> options, Outcome expected, ProgramText text) {
    boolean sleeps = options.contains(Engine.CORE.name());
    boolean endless =
        expected.ending() == Ending.UNFINISHED || (expected.ending() == Ending.DEADLOCK && !sleeps);
    List<String> command = new ArrayList<>(List.of("run", "--limit", endless ? SHORT : AMPLE));
    command.addAll(options);
    command.add(file.toString());

    Cli.Result result = Cli.run(command.toArray(String[]::new));

    String story = "%s%n%s%n%s".formatted(command, result.err(), text);
    if (endless) {
      int common = Math.min(expected.output().length(), result.out().length());
      assertThat(result.out()).as(story).startsWith(expected.output().substring(0, common));
    } else {
      assertThat(result.out()).as(story).isEqualTo(expected.output());
    }
    switch (expected.ending()) {
      case ENDED -> assertThat(result.status()).as(story).isZero();
      case DEADLOCK ->
          assertThat(result.status()).as(story).isIn(DEADLOCK, sleeps ? DEADLOCK : LIMIT);
      case UNFINISHED -> assertThat(result.status()).as(story).isIn(0, FAILED, DEADLOCK, LIMIT);
      case RANGE_FAILURE -> {
        assertThat(result.status()).as(story).isEqualTo(FAILED);
        assertThat(result.firstMessage())
            .as(story)
            .startsWith(file + ":" + expected.line() + ": range limit exceeded");
      }
    }
  }
}
