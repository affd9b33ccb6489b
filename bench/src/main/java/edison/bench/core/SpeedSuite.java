package edison.bench.core;

import edison.bench.measure.Checkout;
import edison.bench.measure.Command;
import edison.bench.measure.Contest;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The core's steady speed, with start and warm-up left out; and then whole runs, with both. */
public final class SpeedSuite implements Suite {
  /** Written without sight of the core. Never choose an optimisation by them. */
  private static final List<String> FRESH =
      List.of(
          "cipher.edison",
          "paging.edison",
          "pegs.edison",
          "project.edison",
          "bezier.sp",
          "clusters.sp",
          "marriage.sp",
          "phrases.sp");

  /** These were at hand during the tuning. */
  private static final List<String> KNOWN =
      List.of(
          "knapsack.edison",
          "maze.edison",
          "merge.edison",
          "pattern.edison",
          "escape.sp",
          "heat.sp",
          "powers.sp",
          "routes.sp");

  @Override
  public String name() {
    return "speed";
  }

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    contention(table);
    if (table.has("go")) {
      besideGo("buffer.edison", table);
      besideGo("exchange.sp", table);
    }
    if (table.has("lua5.4")) {
      List<Samples> times = Contest.steady(List.of(edison("chance.sp"), lua("chance.sp")));
      table.row("chance.sp: times as fast as lua5.4", times.get(1).over(times.get(0)));
      fresh(table);
      wholeRuns(table);
    }
  }

  private static void contention(Table table) throws IOException, InterruptedException {
    over("turns120", "turns4", table);
    over("alarms120", "alarms2", table);
    over("lock120", "lock4", table);
    over("functions", "buffer", table);
  }

  private static void over(String program, String other, Table table)
      throws IOException, InterruptedException {
    List<Samples> times =
        Contest.steady(List.of(edison(program + ".edison"), edison(other + ".edison")));
    table.row(program + ": times the time of " + other, times.get(0).over(times.get(1)));
  }

  private static void besideGo(String program, Table table)
      throws IOException, InterruptedException {
    List<Samples> times = Contest.steady(List.of(edison(program), Command.go(stemOf(program))));
    table.row(program + ": times as fast as Go", times.get(1).over(times.get(0)));
  }

  private static void fresh(Table table) throws IOException, InterruptedException {
    boolean hasLuaJit = table.has("luajit");
    List<Samples> besideLua = new ArrayList<>();
    List<Samples> besideLuaJit = new ArrayList<>();
    for (String program : FRESH) {
      List<Command> twins = new ArrayList<>(List.of(edison(program), lua(program)));
      if (hasLuaJit) {
        twins.add(Command.of("luajit", "-joff", luaTextOf(program)));
      }
      List<Samples> times = Contest.steady(twins);
      note(
          program + ": times as fast as lua5.4", times.get(1).over(times.get(0)), besideLua, table);
      if (hasLuaJit) {
        Samples ratio = times.get(2).over(times.get(0));
        note(program + ": times as fast as luajit -joff", ratio, besideLuaJit, table);
      }
    }
    table.row("geometric mean: times as fast as lua5.4", Samples.geometricMean(besideLua));
    if (hasLuaJit) {
      table.row(
          "geometric mean: times as fast as luajit -joff", Samples.geometricMean(besideLuaJit));
    }
  }

  private static void wholeRuns(Table table) throws IOException, InterruptedException {
    List<List<String>> groups = new ArrayList<>();
    for (String program : SequentialSuite.PROGRAMS) {
      groups.add(List.of(program + ".edison", program + ".sp"));
    }
    groups.add(List.of("orbits.sp"));
    groups.add(List.of("chance.sp"));
    KNOWN.forEach(program -> groups.add(List.of(program)));
    wholeRuns(groups, table);
    wholeRuns(FRESH.stream().map(List::of).toList(), table);
  }

  /** The programs of a group have the same twin. */
  private static void wholeRuns(List<List<String>> groups, Table table)
      throws IOException, InterruptedException {
    List<Samples> ratios = new ArrayList<>();
    for (List<String> programs : groups) {
      List<Command> twins = new ArrayList<>(List.of(lua(programs.get(0))));
      programs.forEach(program -> twins.add(edison(program)));
      List<Samples> times = Contest.whole(twins);
      for (int index = 0; index < programs.size(); index++) {
        String measure = programs.get(index) + ", whole run: times as fast as lua5.4";
        note(measure, times.get(0).over(times.get(index + 1)), ratios, table);
      }
    }
    table.row("geometric mean of whole runs", Samples.geometricMean(ratios));
  }

  private static void note(String measure, Samples ratio, List<Samples> ratios, Table table) {
    table.row(measure, ratio);
    ratios.add(ratio);
  }

  private static Command edison(String program) {
    return Command.edison("run", Checkout.program(program));
  }

  private static Command lua(String program) {
    return Command.of("lua5.4", luaTextOf(program));
  }

  private static String luaTextOf(String program) {
    return Checkout.program(stemOf(program) + ".lua");
  }

  private static String stemOf(String program) {
    return program.substring(0, program.indexOf('.'));
  }
}
