package edison.bench.core;

import edison.bench.measure.Checkout;
import edison.bench.measure.Command;
import edison.bench.measure.Contest;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What it costs to hand over between processes, and to wait. */
public final class WhenSuite implements Suite {
  private static final int SLEEPERS = 120;
  private static final String SLEEPERS_GO_HERE = "\"sleepers\"";
  private static final Duration IDLE_TIME = Duration.ofSeconds(3);

  @Override
  public String name() {
    return "when";
  }

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    handOff(table);
    List<Samples> rings =
        Contest.ofTwins(
            List.of(
                edison("ring4"),
                edison("ring128"),
                Command.edison("run", "--poll", Checkout.program("ring128.edison"))));
    table.row("ring128: times the time of ring4", rings.get(1).over(rings.get(0)));
    table.row("ring128: times as fast as with --poll", rings.get(2).over(rings.get(1)));
    List<Samples> busy =
        Contest.ofTwins(List.of(edison("busy"), Command.edison("run", withSleepers().toString())));
    table.row(
        "two busy beside " + SLEEPERS + " waiting: times their time alone",
        busy.get(1).over(busy.get(0)));
    table.row("all waiting for a key: per cent of a processor", idle());
  }

  private static void handOff(Table table) throws IOException, InterruptedException {
    List<Command> twins =
        new ArrayList<>(List.of(edison("buffer"), Command.java(MonitorBuffer.class)));
    if (table.has("go")) {
      twins.add(Command.go("buffer"));
    }
    List<Samples> times = Contest.ofTwins(twins);
    table.row("buffer: times as fast as a Java monitor", times.get(1).over(times.get(0)));
    if (times.size() > 2) {
      table.row(
          "buffer: times as fast as an unbuffered Go channel", times.get(2).over(times.get(0)));
    }
  }

  private static Command edison(String program) {
    return Command.edison("run", Checkout.program(program + ".edison"));
  }

  private static Path withSleepers() throws IOException {
    String sleepers =
        IntStream.rangeClosed(1, SLEEPERS)
            .mapToObj(number -> "also " + (number + 2) + " do sleeper(" + number + ")")
            .collect(Collectors.joining("\n"));
    String text = Files.readString(Path.of(Checkout.program("busy.edison")));
    if (!text.contains(SLEEPERS_GO_HERE)) {
      throw new IOException("busy.edison has no place for the sleepers");
    }
    return Files.writeString(
        Checkout.scratch("crowded.edison"), text.replace(SLEEPERS_GO_HERE, sleepers));
  }

  private static Samples idle() throws IOException, InterruptedException {
    Process process = edison("idle").start();
    try {
      // The program writes a character when all its processes have begun to wait.
      if (process.getInputStream().read() < 0) {
        throw new IOException("idle.edison did not start");
      }
      List<Double> shares = new ArrayList<>();
      for (int pass = 0; pass < Contest.PASSES; pass++) {
        Duration before = process.info().totalCpuDuration().orElseThrow();
        Thread.sleep(IDLE_TIME.toMillis());
        Duration used = process.info().totalCpuDuration().orElseThrow().minus(before);
        shares.add(100.0 * used.toNanos() / IDLE_TIME.toNanos());
      }
      return new Samples(shares);
    } finally {
      process.destroy();
    }
  }
}
