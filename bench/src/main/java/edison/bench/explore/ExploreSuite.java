package edison.bench.explore;

import edison.bench.core.StartSuite;
import edison.bench.measure.Checkout;
import edison.bench.measure.Command;
import edison.bench.measure.Contest;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small models are timed from text to verdict, and a large one by its states a second. */
public final class ExploreSuite implements Suite {
  private static final Command EXPLORE = Command.edison("explore", "model.edison");

  /**
   * SPIN clears the room for its deepest path and its table first, so neither is made too large.
   */
  private static final Command SMALL_PAN = Command.of("./pan", "-m200000", "-w18");

  private static final Command LARGE_PAN = Command.of("./pan", "-m2000000", "-w22");

  private static final Command PROGRESS = EXPLORE.with("--progress");

  /** Looks for a cycle without progress under weak fairness. */
  private static final Command FAIR_PAN = Command.of("./pan", "-l", "-f", "-m2000000", "-w20");

  /** None has more than 100,000 states. */
  private static final List<Model> SMALL =
      List.of(
          Model.philosophers(5), Model.philosophers(10), Model.buffer(3, 4), Model.buffer(2, 9));

  /** 1.6 million states. */
  private static final Model LARGE = Model.philosophers(13);

  private record Search(long states, double seconds) {
    double rate() {
      return states / seconds;
    }
  }

  /** Both searches of one model, the one right after the other. */
  private record Pass(Search ours, Search theirs, double secondsToBuild) {}

  @Override
  public String name() {
    return "explore";
  }

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    if (!table.has("spin") || !table.has("cc")) {
      return;
    }
    for (Model model : SMALL) {
      report(
          table,
          model,
          SMALL_PAN,
          "times as fast as SPIN",
          pass -> (pass.secondsToBuild() + pass.theirs().seconds()) / pass.ours().seconds());
    }
    report(
        table,
        LARGE,
        LARGE_PAN,
        "states a second over SPIN's",
        pass -> pass.ours().rate() / pass.theirs().rate());
    if (table.has("time")) {
      table.row(
          LARGE.name() + ": MB resident",
          new Samples(List.of(StartSuite.megabytesResident(EXPLORE))));
    }
    progress(table);
    Command grid =
        Command.edison("explore", Checkout.ROOT.resolve("bench/programs/grid.sp").toString());
    List<Double> seconds = new ArrayList<>();
    for (int pass = 0; pass < Contest.PASSES; pass++) {
      seconds.add(explore(grid).seconds());
    }
    table.row("a grid of 16 processes for 20 steps: seconds", new Samples(seconds));
  }

  private static void progress(Table table) throws IOException, InterruptedException {
    for (Model model : List.of(Model.tickets(4), Model.tickets(6))) {
      write(model);
      List<Double> ratios = new ArrayList<>();
      for (int pass = 0; pass < Contest.PASSES; pass++) {
        ratios.add(
            (buildPan("-DNP", "-DNFAIR=4") + verify(FAIR_PAN).seconds())
                / explore(PROGRESS).seconds());
      }
      table.row(model.name() + ", --progress: times as fast as SPIN", new Samples(ratios));
      table.note(String.format(Locale.ROOT, "  %,d states", explore(PROGRESS).states()));
    }
    if (table.has("time")) {
      Model large = Model.tickets(8);
      write(large);
      table.row(
          large.name() + ", --progress: MB resident",
          new Samples(List.of(StartSuite.megabytesResident(PROGRESS))));
    }
  }

  private static void report(
      Table table, Model model, Command pan, String measure, Function<Pass, Double> figure)
      throws IOException, InterruptedException {
    write(model);
    List<Pass> passes = new ArrayList<>();
    for (int pass = 0; pass < Contest.PASSES; pass++) {
      double secondsToBuild = buildPan("-DSAFETY");
      passes.add(new Pass(explore(EXPLORE), verify(pan), secondsToBuild));
    }
    table.row(model.name() + ": " + measure, new Samples(passes.stream().map(figure).toList()));
    Pass first = passes.get(0);
    table.note(
        String.format(
            Locale.ROOT,
            "  %,d states, and %,d for SPIN",
            first.ours().states(),
            first.theirs().states()));
  }

  private static void write(Model model) throws IOException {
    Files.writeString(Checkout.scratch("model.edison"), model.edison());
    Files.writeString(Checkout.scratch("model.pml"), model.promela());
  }

  private static double buildPan(String... options) throws IOException, InterruptedException {
    return Command.of("spin", "-a", "model.pml").run("").seconds()
        + Command.of("cc", "-O2", "-w", "-o", "pan", "pan.c").with(options).run("").seconds();
  }

  private static Search explore(Command command) throws IOException, InterruptedException {
    return search(command.run(""), ": ok: .*\\(([\\d,]+) states");
  }

  private static Search verify(Command pan) throws IOException, InterruptedException {
    Command.Run run = pan.run("");
    if (run.output().contains("too small") || run.output().contains("not completed")) {
      throw new IOException("SPIN's search was incomplete:\n" + run.output());
    }
    return search(run, "errors: 0\\s+([\\d.e+]+) states, stored");
  }

  private static Search search(Command.Run run, String safeVerdict) throws IOException {
    Matcher found = Pattern.compile(safeVerdict).matcher(run.output());
    if (!found.find()) {
      throw new IOException("the model was not found safe:\n" + run.output());
    }
    return new Search((long) Double.parseDouble(found.group(1).replace(",", "")), run.seconds());
  }
}
