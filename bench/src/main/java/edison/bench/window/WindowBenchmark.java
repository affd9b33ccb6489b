package edison.bench.window;

import edison.disks.prefix.BindingException;
import edison.vm.code.InvalidCodeException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How soon the window is up, what it costs at rest and while it watches, and how Stop answers. */
public final class WindowBenchmark {
  private static final int ROUNDS = 9;

  /** A measure, and the most that it is meant to be. */
  public record Figure(String what, double value, double target, String unit) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT, "%-52s %7.2f %-2s (at most %.0f)", what, value, unit, target);
    }
  }

  private interface Trial {
    double measure() throws IOException, InterruptedException;
  }

  private WindowBenchmark() {}

  /** The arguments are options for the JVMs whose windows are timed. */
  public static void main(String[] options)
      throws IOException, InterruptedException, BindingException, InvalidCodeException {
    if (GraphicsEnvironment.isHeadless()) {
      System.out.println("The window is not measured: there is no display.");
      return;
    }
    List<String> java = new ArrayList<>();
    java.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    java.addAll(List.of("-cp", System.getProperty("java.class.path")));
    java.addAll(List.of(options));
    measure(java).forEach(System.out::println);
  }

  /** {@code java} is a command, up to the main class, whose class path holds this class too. */
  public static List<Figure> measure(List<String> java)
      throws IOException, InterruptedException, BindingException, InvalidCodeException {
    List<Figure> figures = new ArrayList<>();
    try (Launches launches = new Launches(java)) {
      // This comes first, so that the sample diskettes have been copied before the starts are
      // timed.
      figures.add(
          new Figure("Idle window, share of a processor", 100 * launches.idleShare(), 2, "%"));
      double start =
          medianRatio(
              () -> launches.millisToWindow(Probe.Subject.WORKBENCH),
              () -> launches.millisToWindow(Probe.Subject.EMPTY_FRAME));
      figures.add(new Figure("Time to the window, against an empty FlatLaf frame", start, 2, "x"));
    }
    try (WatchedRun run = new WatchedRun(WatchedRun.LOOP)) {
      double kept = medianRatio(() -> run.stepsPerSecond(true), () -> run.stepsPerSecond(false));
      figures.add(
          new Figure("Speed that a visible panel costs a program", 100 * (1 - kept), 10, "%"));
    }
    figures.add(slowestStop("an endless loop", WatchedRun.LOOP));
    figures.add(slowestStop("a flood of output", WatchedRun.FLOOD));
    return figures;
  }

  private static Figure slowestStop(String circumstance, String program)
      throws InterruptedException, BindingException, InvalidCodeException {
    try (WatchedRun run = new WatchedRun(program)) {
      // The window is given time to appear.
      run.stepsPerSecond(true);
      double slowest = 0;
      for (int round = 0; round < ROUNDS; round++) {
        slowest = Math.max(slowest, run.millisToStop());
      }
      return new Figure("Slowest answer to Stop in " + circumstance, slowest, 100, "ms");
    }
  }

  /** The two take turns, so that a change in the host's load falls on both. */
  private static double medianRatio(Trial subject, Trial peer)
      throws IOException, InterruptedException {
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      ratios[round] = subject.measure() / peer.measure();
    }
    Arrays.sort(ratios);
    return ratios[ROUNDS / 2];
  }
}
