package edison.bench.family;

import edison.bench.core.SequentialSuite;
import edison.bench.core.StartSuite;
import edison.bench.measure.Checkout;
import edison.bench.measure.Command;
import edison.bench.measure.Contest;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** SuperPascal beside Lua and Go, and the memory that very many processes take. */
public final class FamilySuite implements Suite {
  @Override
  public String name() {
    return "family";
  }

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    if (table.has("lua5.4")) {
      List<Samples> ratios = new ArrayList<>();
      for (String program : SequentialSuite.PROGRAMS) {
        ratios.add(besideLua(program, table));
      }
      table.row("geometric mean: times as fast as lua5.4", Samples.geometricMean(ratios));
      besideLua("orbits", table);
    }
    if (table.has("go")) {
      table.row(
          "messages: times as fast as an unbuffered Go channel",
          beside(Command.go("messages"), "messages"));
    }
    if (table.has("time")) {
      table.row("crowd: MB resident with 100,000 processes alive", resident("crowd"));
      table.row("tree: MB resident for a million short-lived processes", resident("tree"));
    }
  }

  private static Samples besideLua(String program, Table table)
      throws IOException, InterruptedException {
    Samples ratio = beside(Command.of("lua5.4", Checkout.program(program + ".lua")), program);
    table.row(program + ".sp: times as fast as lua5.4", ratio);
    return ratio;
  }

  private static Samples beside(Command peer, String program)
      throws IOException, InterruptedException {
    List<Samples> times = Contest.ofTwins(List.of(superPascal(program), peer));
    return times.get(1).over(times.get(0));
  }

  private static Samples resident(String program) throws IOException, InterruptedException {
    return new Samples(List.of(StartSuite.megabytesResident(superPascal(program))));
  }

  private static Command superPascal(String program) {
    return Command.edison("run", Checkout.program(program + ".sp"));
  }
}
