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

/** Programs without processes, beside their twins under Lua interpreters. */
public record SequentialSuite(String name, List<String> programs, List<Command> interpreters)
    implements Suite {
  public static final List<String> PROGRAMS =
      List.of("fib", "matrix", "queens", "scanner", "sieve", "sort");

  public static final SequentialSuite TUNED =
      new SequentialSuite(
          "sequential", PROGRAMS, List.of(Command.of("lua5.4"), Command.of("luajit", "-joff")));

  /** Their twins divide integers, which LuaJIT cannot. */
  public static final SequentialSuite ASSORTED =
      new SequentialSuite(
          "assorted",
          List.of("bubbles", "distance", "divisors", "hanoi", "heap", "life", "machine", "search"),
          List.of(Command.of("lua5.4")));

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    List<Command> peers =
        interpreters.stream().filter(peer -> table.has(peer.words().get(0))).toList();
    List<List<Samples>> results = new ArrayList<>();
    for (String program : peers.isEmpty() ? List.<String>of() : programs) {
      List<Command> twins =
          new ArrayList<>(List.of(Command.edison("run", Checkout.program(program + ".edison"))));
      peers.forEach(peer -> twins.add(peer.with(Checkout.program(program + ".lua"))));
      List<Samples> times = Contest.ofTwins(twins);
      results.add(times.stream().skip(1).map(peer -> peer.over(times.get(0))).toList());
    }
    for (int peer = 0; peer < peers.size(); peer++) {
      String measure = ": times as fast as " + String.join(" ", peers.get(peer).words());
      List<Samples> ratios = new ArrayList<>();
      for (int program = 0; program < programs.size(); program++) {
        ratios.add(results.get(program).get(peer));
        table.row(programs.get(program) + measure, ratios.get(program));
      }
      table.row("geometric mean" + measure, Samples.geometricMean(ratios));
    }
  }
}
