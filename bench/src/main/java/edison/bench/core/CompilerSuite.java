package edison.bench.core;

import edison.bench.measure.Contest;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Compiling and loading in a warm JVM, measured by JMH. The two texts take turns in one JVM, so
 * that they meet the same compiled code and the same load on the host.
 */
public final class CompilerSuite implements Suite {
  private static final int WARM_UP_PASSES = 12;
  private static final int PASSES = 5 * Contest.PASSES;
  private static final TimeValue TIME_A_TEXT = TimeValue.milliseconds(500);

  @Override
  public String name() {
    return "compiler";
  }

  @Override
  public void run(Table table) throws RunnerException {
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      timeBothTexts();
    }
    List<Double> speeds = new ArrayList<>();
    List<Double> growths = new ArrayList<>();
    for (int pass = 0; pass < PASSES; pass++) {
      List<RunResult> results = timeBothTexts();
      RunResult longer = results.get(1);
      speeds.add(textsASecond(longer) * linesOf(longer));
      growths.add(textsASecond(results.get(0)) / textsASecond(longer));
    }
    table.row("compiling and loading: lines a second", new Samples(speeds));
    table.row("ten times the text: times the time", new Samples(growths));
  }

  private static List<RunResult> timeBothTexts() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Compiling.class.getName())
        .forks(0)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    options.warmupIterations(0).measurementIterations(1).measurementTime(TIME_A_TEXT);
    return List.copyOf(new Runner(options.build()).run());
  }

  private static double textsASecond(RunResult result) {
    return result.getPrimaryResult().getScore();
  }

  private static long linesOf(RunResult result) {
    int procedures = Integer.parseInt(result.getParams().getParam("procedures"));
    return Compiling.textOf(procedures).lines().count();
  }
}
