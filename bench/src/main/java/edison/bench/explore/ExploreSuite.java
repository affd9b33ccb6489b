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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small models are timed from text to verdict, and a large one by its states a second. */
public final class ExploreSuite implements Suite {
  private static final Command EXPLORE = Command.edison("explore", "--json", "model.edison");
  private static final Command PAN = Command.of("./pan", "-m2000000", "-w22");

  private record Search(double states, double seconds) {}

  @Override
  public String name() {
    return "explore";
  }

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    if (!table.has("spin") || !table.has("cc")) {
      return;
    }
    for (Model model :
        List.of(
            Model.philosophers(5), Model.philosophers(8), Model.buffer(2, 4), Model.buffer(3, 5))) {
      write(model);
      List<Double> ratios = new ArrayList<>();
      for (int pass = 0; pass < Contest.PASSES; pass++) {
        ratios.add((buildPan() + pan().seconds()) / explore().seconds());
      }
      table.row(described(model) + ": times as fast as SPIN", new Samples(ratios));
    }
    Model large = Model.philosophers(11);
    write(large);
    buildPan();
    List<Double> rates = new ArrayList<>();
    for (int pass = 0; pass < Contest.PASSES; pass++) {
      Search ours = explore();
      Search theirs = pan();
      rates.add(ours.states() / ours.seconds() / (theirs.states() / theirs.seconds()));
    }
    table.row(described(large) + ": share of SPIN's states a second", new Samples(rates));
    if (table.has("time")) {
      table.row(
          large.name() + ": MB resident",
          new Samples(List.of(StartSuite.megabytesResident(EXPLORE))));
    }
  }

  private static String described(Model model) throws IOException, InterruptedException {
    return "%s, %.0f states (SPIN %.0f)"
        .formatted(model.name(), explore().states(), pan().states());
  }

  private static void write(Model model) throws IOException {
    Files.writeString(Checkout.scratch("model.edison"), model.edison());
    Files.writeString(Checkout.scratch("model.pml"), model.promela());
  }

  private static double buildPan() throws IOException, InterruptedException {
    return Command.of("spin", "-a", "model.pml").run("").seconds()
        + Command.of("cc", "-O2", "-DSAFETY", "-w", "-o", "pan", "pan.c").run("").seconds();
  }

  private static Search explore() throws IOException, InterruptedException {
    return search(EXPLORE.run(""), "\"verdict\": \"ok\", \"states\": (\\d+)");
  }

  private static Search pan() throws IOException, InterruptedException {
    Command.Run run = PAN.run("");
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
    return new Search(Double.parseDouble(found.group(1)), run.seconds());
  }
}
