package edison.bench.core;

import edison.bench.measure.Contest;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Compiling and loading in a warm JVM, measured by JMH. */
public final class CompilerSuite implements Suite {
  private static final int WARM_UP_SECONDS = 8;

  @Override
  public String name() {
    return "compiler";
  }

  @Override
  public void run(Table table) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Compiling.class.getName())
        .forks(1)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    options.warmupIterations(WARM_UP_SECONDS).warmupTime(TimeValue.seconds(1));
    options.measurementIterations(Contest.PASSES).measurementTime(TimeValue.seconds(1));
    List<RunResult> results = List.copyOf(new Runner(options.build()).run());
    RunResult longer = results.get(1);
    long lines =
        Compiling.textOf(Integer.parseInt(longer.getParams().getParam("procedures")))
            .lines()
            .count();
    table.row("compiling and loading: lines a second", textsASecond(longer).times((double) lines));
    table.row(
        "ten times the text: times the time",
        textsASecond(results.get(0)).over(textsASecond(longer)));
  }

  private static Samples textsASecond(RunResult result) {
    return new Samples(
        result.getAggregatedResult().getIterationResults().stream()
            .map(pass -> pass.getPrimaryResult().getScore())
            .toList());
  }
}
