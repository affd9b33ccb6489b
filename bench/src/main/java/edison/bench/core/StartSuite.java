package edison.bench.core;

import edison.bench.measure.Checkout;
import edison.bench.measure.Command;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The time and memory of a whole run of the smallest example. */
public final class StartSuite implements Suite {
  private static final int PASSES = 21;
  private static final Path TIME = Path.of("/usr/bin/time");

  @Override
  public String name() {
    return "start";
  }

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    Command hello =
        Command.edison(
            "run", Checkout.ROOT.resolve("sample-disks/examples/hello.edison").toString());
    List<Double> ratios = new ArrayList<>();
    for (int pass = 0; pass < PASSES; pass++) {
      ratios.add(hello.run("").seconds() / Command.java(BareHello.class).run("").seconds());
    }
    table.row("hello: times the time of a bare Java hello", new Samples(ratios));
    if (table.has("time")) {
      table.row("hello: MB resident", new Samples(List.of(megabytesResident(hello))));
    }
  }

  /** The greatest resident size of a command, as GNU time reports it. */
  public static double megabytesResident(Command command) throws IOException, InterruptedException {
    Path report = Checkout.scratch("resident");
    Command.of(TIME.toString(), "-f", "%M", "-o", report.toString())
        .with(command.words().toArray(String[]::new))
        .run("");
    return Double.parseDouble(Files.readString(report).strip()) / 1024;
  }
}
