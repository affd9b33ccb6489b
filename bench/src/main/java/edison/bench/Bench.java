package edison.bench;

import edison.bench.core.CompilerSuite;
import edison.bench.core.SequentialSuite;
import edison.bench.core.ServerSuite;
import edison.bench.core.SpeedSuite;
import edison.bench.core.StartSuite;
import edison.bench.core.WhenSuite;
import edison.bench.counts.CountsSuite;
import edison.bench.explore.ExploreSuite;
import edison.bench.family.FamilySuite;
import edison.bench.mark.MarkSuite;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import edison.bench.simh.SimhSuite;
import edison.bench.window.WindowSuite;
import java.util.List;

/** Runs the suites that its arguments name, or all of them. */
public final class Bench {
  private static final List<Suite> SUITES =
      List.of(
          new SpeedSuite(),
          SequentialSuite.TUNED,
          SequentialSuite.ASSORTED,
          new WhenSuite(),
          new StartSuite(),
          new WindowSuite(),
          new CompilerSuite(),
          new ServerSuite(),
          new SimhSuite(),
          new FamilySuite(),
          new ExploreSuite(),
          new CountsSuite(),
          new MarkSuite());

  private Bench() {}

  public static void main(String[] arguments) throws Exception {
    List<String> names = SUITES.stream().map(Suite::name).toList();
    List<String> wanted = arguments.length == 0 ? names : List.of(arguments);
    if (!names.containsAll(wanted)) {
      System.err.println("bench: the suites are " + String.join(", ", names));
      System.exit(2);
    }
    Table table = new Table(System.out);
    for (Suite suite : SUITES) {
      if (wanted.contains(suite.name())) {
        table.heading(suite.name());
        suite.run(table);
      }
    }
  }
}
