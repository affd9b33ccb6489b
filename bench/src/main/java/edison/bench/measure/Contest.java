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

  private Contest() {}

  /** As {@link #secondsARound}, after making sure that all write the same. */
  public static List<Samples> ofTwins(List<? extends Contestant> twins)
      throws IOException, InterruptedException {
    String expected = twins.get(0).run(ROUNDS_TO_COMPARE + "\n").output().strip();
    for (Contestant twin : twins) {
      String written = twin.run(ROUNDS_TO_COMPARE + "\n").output().strip();
      if (!written.equals(expected)) {
        throw new IOException(twin + " wrote " + written + " and not " + expected);
      }
    }
    return secondsARound(twins);
  }

  /** For each command, the time of a round with that of a run of no rounds subtracted. */
  public static List<Samples> secondsARound(List<? extends Contestant> commands)
      throws IOException, InterruptedException {
    List<Integer> rounds = new ArrayList<>();
    List<List<Double>> times = new ArrayList<>();
    for (Contestant command : commands) {
      rounds.add(roundsFor(command));
      times.add(new ArrayList<>());
    }
    for (int pass = 0; pass < PASSES; pass++) {
      for (int index = 0; index < commands.size(); index++) {
        times.get(index).add(net(commands.get(index), rounds.get(index)) / rounds.get(index));
      }
    }
    return times.stream().map(Samples::new).toList();
  }

  private static int roundsFor(Contestant command) throws IOException, InterruptedException {
    int rounds = 1;
    double seconds = net(command, rounds);
    while (seconds < SECONDS_A_RUN / 4 && rounds < MOST_ROUNDS) {
      rounds = Math.min(MOST_ROUNDS, rounds * 5);
      seconds = net(command, rounds);
    }
    return (int) Math.max(1, Math.min(MOST_ROUNDS, rounds * SECONDS_A_RUN / seconds));
  }

  private static double net(Contestant command, int rounds)
      throws IOException, InterruptedException {
    return command.run(rounds + "\n").seconds() - command.run("0\n").seconds();
  }
}
