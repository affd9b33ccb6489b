package edison.app.concurrency;

import static edison.app.concurrency.SmallProgram.INPUT;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.program.Executable;
import edison.app.session.report.SearchReport;
import edison.app.session.report.TextRenderer;
import edison.app.session.run.Scheduling;
import edison.app.session.search.Exploration;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.search.Checks;
import edison.vm.search.Verdict;
import edison.vm.stepping.Chooser;
import edison.vm.stepping.ScheduleFile;
import edison.vm.stepping.Stepper;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The system properties {@code edison.firstSeed} and {@code edison.programs} widen the search. */
class GeneratedSchedulesTest {
  private static final long FIRST_SEED = Long.getLong("edison.firstSeed", 1);
  private static final long END_SEED = FIRST_SEED + Integer.getInteger("edison.programs", 250);
  private static final int MOST_STEPS = 60;

  @Test
  void everyCounterExampleReplaysToItsEnd()
      throws InvalidCodeException, ScheduleFile.UnusableException {
    for (long seed = FIRST_SEED; seed < END_SEED; seed++) {
      Executable program = Programs.compile(SmallProgram.of(seed));
      if (Programs.explore(program, INPUT) instanceof Verdict.Found found) {
        var report = (SearchReport.Found) Exploration.report(program, Checks.PLAIN, found);
        String file = ScheduleFile.write(found.schedule(), program.text());
        var replayed = new Scheduling.Replayed(ScheduleFile.read(file, program.text()));
        String story = "seed %d%n%s%s".formatted(seed, program.text(), TextRenderer.text(report));

        Cli.Result run = Programs.run(program, replayed);
        Debugger debugger = Programs.debug(program, replayed, "");
        debugger.runToEndOfSchedule();

        assertThat(run.err()).as(story).isEqualTo(TextRenderer.text(report.fault()));
        assertThat(run.status()).as(story).isEqualTo(report.status().code());
        assertThat(debugger.run(1)).as(story).isEqualTo(found.end());
      }
    }
  }

  @Test
  void aStepForwardAndBackRestoresTheState() throws InvalidCodeException {
    for (long seed = FIRST_SEED; seed < END_SEED; seed++) {
      Executable program = Programs.compile(SmallProgram.of(seed));
      Stepper stepper = Programs.stepper(program, INPUT);
      Debugger debugger = new Debugger(stepper, new Chooser.Seeded(seed));
      List<Snapshot> states = new ArrayList<>(List.of(Snapshot.of(stepper)));
      List<byte[]> outputs = new ArrayList<>(List.of(debugger.output()));
      while (states.size() < MOST_STEPS && step(debugger) instanceof Stop.Paused) {
        states.add(Snapshot.of(stepper));
        outputs.add(debugger.output());
        assertThat(debugger.stepBack()).isTrue();
        assertThat(Snapshot.of(stepper)).as("seed " + seed).isEqualTo(fromEnd(states, 1));
        step(debugger);
        assertThat(Snapshot.of(stepper)).as("seed " + seed).isEqualTo(fromEnd(states, 0));
      }
      for (int moment = states.size() - 1; moment >= 0; moment -= 3) {
        debugger.goTo(moment);
        assertThat(Snapshot.of(stepper)).as("seed " + seed).isEqualTo(states.get(moment));
        assertThat(debugger.output()).isEqualTo(outputs.get(moment));
      }
    }
  }

  /** Stepping back again and again must not change where a seed leads. */
  @Test
  void theDebuggerFollowsASeedAsARunDoes() throws InvalidCodeException {
    for (long seed = FIRST_SEED; seed < END_SEED; seed++) {
      Executable program = Programs.compile(SmallProgram.of(seed));
      var scheduling = new Scheduling.Seeded(seed);
      Stop expected =
          scheduling
              .load(program.launch(), program.sourceMap(), Programs.peripherals(INPUT))
              .run(2000);
      if (!(expected instanceof Stop.SliceUsed)) {
        Debugger debugger = Programs.debug(program, scheduling, INPUT);
        while (step(debugger) instanceof Stop.Paused) {
          debugger.stepBack();
          step(debugger);
        }
        assertThat(debugger.run(1)).as("seed %d%n%s", seed, program.text()).isEqualTo(expected);
      }
    }
  }

  private static Stop step(Debugger debugger) {
    debugger.aim(Goal.of(Goal.Kind.INTO));
    return debugger.run(1000);
  }

  private static Snapshot fromEnd(List<Snapshot> states, int back) {
    return states.get(states.size() - 1 - back);
  }
}
