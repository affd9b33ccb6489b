package edison.app.mark;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.GivenInput;
import edison.app.session.run.Scheduling;
import edison.app.session.search.Exploration;
import edison.app.session.search.RandomRun;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Limits;
import edison.vm.search.Sampler;
import edison.vm.search.Verdict;
import edison.vm.stepping.Schedule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random runs find only true faults, and their schedules lead to them again. */
class RandomRunTest {
  private static final Limits SMALL = new Limits(20_000, Duration.ofDays(1), 1 << 26, 200_000);
  private static final Limits SHORT = new Limits(1, Duration.ofDays(1), 1, 3000);

  @Test
  void theyAgreeWithTheSearchAndReplay() throws Exception {
    Set<Class<?>> kinds = new HashSet<>();
    List<Path> files;
    try (Stream<Path> cases = Files.list(Cli.CONFORMANCE.resolve("search"))) {
      files = cases.filter(file -> file.toString().matches(".*\\.(edison|sp|occ|cpas)")).toList();
    }
    Checks checks = new Checks(false, true, false, Optional.empty(), OptionalLong.empty(), true);
    for (Path file : files) {
      Executable program = Executable.read(file);
      for (int seed = 1; seed <= 3; seed++) {
        if (RandomRun.of(program, GivenInput.of(""), checks, budget(SHORT), seed)
            instanceof Sampler.Sample.Faulty faulty) {
          Stop end = faulty.found().end();
          kinds.add(end.getClass());
          assertThat(Exploration.of(program, GivenInput.of(""), checks, budget(SMALL)))
              .as("%s", file)
              .isNotInstanceOf(Verdict.Safe.class);
          assertThat(replay(program, faulty.found().schedule())).as("%s", file).hasSameClassAs(end);
        }
      }
    }
    assertThat(kinds).contains(Stop.Race.class, Stop.Deadlock.class, Stop.Stuck.class);
  }

  private static Stop replay(Executable program, Schedule schedule) throws InvalidCodeException {
    Machine machine =
        Engine.CORE.load(
            program,
            new Scheduling.Replayed(schedule),
            new Peripherals(GivenInput.of(""), Printer.NONE));
    Stop stop = Stop.SLICE_USED;
    for (int slice = 0; slice < 100 && stop instanceof Stop.SliceUsed; slice++) {
      stop = machine.run(100_000);
    }
    return stop;
  }

  private static Budget budget(Limits limits) {
    return new Budget(limits, states -> true);
  }
}
