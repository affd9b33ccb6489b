package edison.bench.window;

import edison.app.workbench.document.OpenText;
import edison.bench.measure.Command;
import edison.bench.measure.Contest;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * How soon the window is up, what it costs at rest and while it watches, and how Stop and a step
 * answer.
 */
public final class WindowSuite implements Suite {
  private static final int PASSES = 2 * Contest.PASSES - 1;

  private interface Trial {
    double measure() throws IOException, InterruptedException;
  }

  @Override
  public String name() {
    return "window";
  }

  @Override
  public void run(Table table) throws Exception {
    if (GraphicsEnvironment.isHeadless()) {
      table.note("skipped: there is no display; xvfb-run gives one");
      return;
    }
    measureLaunches(table);
    try (WatchedRun run = new WatchedRun(WatchedRun.LOOP)) {
      table.row(
          "a program's time with the panel visible, times that without",
          passesOf(() -> run.stepsPerSecond(false) / run.stepsPerSecond(true)));
      table.row("ms for Stop to answer in an endless loop", passesOf(run::millisToStop));
    }
    try (WatchedRun run = new WatchedRun(WatchedRun.FLOOD)) {
      table.row("ms for Stop to answer in a flood of output", passesOf(run::millisToStop));
    }
    try (SteppedRun run = new SteppedRun()) {
      table.row(
          "ms to draw a step of 20 processes in the Debug layout", passesOf(run::millisPerStep));
    }
  }

  private static void measureLaunches(Table table) throws IOException, InterruptedException {
    Command workbench = Launches.sharingClasses(Probe.Subject.WORKBENCH);
    Launches.openAtStart(OpenText.EXAMPLE + "hello.edison");
    // This comes first, so that the sample diskettes have been copied before a start is timed.
    table.row(
        "idle window: per cent of a processor",
        new Samples(List.of(100 * Launches.idleShare(workbench))));
    Samples start =
        passesOf(() -> timesAsLong(workbench, Launches.plain(Probe.Subject.EMPTY_FRAME)));
    table.row("window up: times the time of an empty FlatLaf frame", start);
    table.row(
        "the same, if that frame also gets the launcher's shared classes",
        passesOf(() -> timesAsLong(workbench, Launches.sharingClasses(Probe.Subject.EMPTY_FRAME))));
    Launches.openAtStart("");
    table.row(
        "welcome page up: times the time of an empty FlatLaf frame",
        passesOf(() -> timesAsLong(workbench, Launches.plain(Probe.Subject.EMPTY_FRAME))));
  }

  private static double timesAsLong(Command subject, Command peer)
      throws IOException, InterruptedException {
    return Launches.secondsToWindow(subject) / Launches.secondsToWindow(peer);
  }

  private static Samples passesOf(Trial trial) throws IOException, InterruptedException {
    List<Double> figures = new ArrayList<>();
    for (int pass = 0; pass < PASSES; pass++) {
      figures.add(trial.measure());
    }
    return new Samples(figures);
  }
}
