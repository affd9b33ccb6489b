package edison.bench.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Times twin programs that each read a number of rounds and write a check sum. */
public final class Contest {
  public static final int PASSES = Integer.getInteger("edison.passes", 3);

  /**
   * Long enough that the JVM's compiling of the interpreter, which is not subtracted, matters
   * little.
   */
  private static final double SECONDS_A_RUN = 3;

  /** An Edison program cannot count further. */
  private static final int MOST_ROUNDS = 32_000;

  private static final int ROUNDS_TO_COMPARE = 3;

  /** Well beyond what the JVM takes to compile the interpreter, on an idle host. */
  private static final double SECONDS_A_SHORT_RUN = 0.5;

  private interface Timing {
    double seconds() throws IOException, InterruptedException;
  }

  private Contest() {}

  /** As {@link #secondsARound}, after making sure that all write the same. */
  public static List<Samples> ofTwins(List<? extends Contestant> twins)
      throws IOException, InterruptedException {
    compareOutputs(twins);
    return secondsARound(twins);
  }

  /**
   * For each twin, the time of a round at steady speed: what a run takes longer than one of a third
   * as many rounds, which has the same start and warm-up.
   */
  public static List<Samples> steady(List<? extends Contestant> twins)
      throws IOException, InterruptedException {
    compareOutputs(twins);
    List<Timing> timings = new ArrayList<>();
    for (Contestant twin : twins) {
      int rounds = steadyRoundsFor(twin);
      timings.add(() -> (seconds(twin, 3 * rounds) - seconds(twin, rounds)) / (2 * rounds));
    }
    return inTurn(timings);
  }

  /** For each twin, all the time that it takes for the rounds which take the first one second. */
  public static List<Samples> whole(List<? extends Contestant> twins)
      throws IOException, InterruptedException {
    compareOutputs(twins);
    int rounds = roundsFor(twins.get(0), 1, 0.25);
    return inTurn(twins.stream().<Timing>map(twin -> () -> seconds(twin, rounds)).toList());
  }

  private static void compareOutputs(List<? extends Contestant> twins)
      throws IOException, InterruptedException {
    String expected = twins.get(0).run(ROUNDS_TO_COMPARE + "\n").output().strip();
    for (Contestant twin : twins) {
      String written = twin.run(ROUNDS_TO_COMPARE + "\n").output().strip();
      if (!written.equals(expected)) {
        throw new IOException(twin + " wrote " + written + " and not " + expected);
      }
    }
  }

  /** For each command, the time of a round with that of a run of no rounds subtracted. */
  public static List<Samples> secondsARound(List<? extends Contestant> commands)
      throws IOException, InterruptedException {
    List<Timing> timings = new ArrayList<>();
    for (Contestant command : commands) {
      int rounds = roundsFor(command, SECONDS_A_RUN, SECONDS_A_RUN / 4);
      timings.add(() -> (seconds(command, rounds) - seconds(command, 0)) / rounds);
    }
    return inTurn(timings);
  }

  private static List<Samples> inTurn(List<Timing> timings)
      throws IOException, InterruptedException {
    List<List<Double>> times =
        timings.stream().<List<Double>>map(unused -> new ArrayList<>()).toList();
    for (int pass = 0; pass < PASSES; pass++) {
      for (int index = 0; index < timings.size(); index++) {
        times.get(index).add(timings.get(index).seconds());
      }
    }
    return times.stream().map(Samples::new).toList();
  }

  /** A first trial is mostly warm-up where a round is short, and so gives too few. */
  private static int steadyRoundsFor(Contestant twin) throws IOException, InterruptedException {
    int rounds = roundsFor(twin, SECONDS_A_SHORT_RUN, SECONDS_A_SHORT_RUN * 0.8);
    while (3 * rounds < MOST_ROUNDS
        && seconds(twin, 3 * rounds) - seconds(twin, rounds) < 1.5 * SECONDS_A_SHORT_RUN) {
      rounds *= 2;
    }
    return Math.min(MOST_ROUNDS / 3, rounds);
  }

  /** The rounds that take the wanted time, as judged from a trial of at least the other length. */
  private static int roundsFor(Contestant command, double wantedSeconds, double trialSeconds)
      throws IOException, InterruptedException {
    double start = seconds(command, 0);
    int rounds = 1;
    double seconds = 0;
    while (seconds < trialSeconds && rounds < MOST_ROUNDS) {
      rounds = Math.min(MOST_ROUNDS, rounds * 5);
      seconds = seconds(command, rounds) - start;
    }
    return (int) Math.max(1, Math.min(MOST_ROUNDS, rounds * wantedSeconds / seconds));
  }

  private static double seconds(Contestant command, int rounds)
      throws IOException, InterruptedException {
    return command.run(rounds + "\n").seconds();
  }
}
