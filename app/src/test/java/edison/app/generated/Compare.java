package edison.app.generated;

import edison.app.generated.Outcome.Ending;
import java.io.PrintStream;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code .ci/compare}. A program's seed decides its kind too. */
@Command(
    name = ".ci/compare",
    description = "Runs generated programs, and shrinks any that gives a wrong result.")
public final class Compare implements Callable<Integer> {
  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final int MOST_FAULTS = 5;
  private static final int PROGRAMS_BETWEEN_COUNTS = 5_000;

  @Option(names = "--programs", paramLabel = "N", description = "Stops after N programs.")
  private Long programs;

  @Option(
      names = "--minutes",
      paramLabel = "M",
      description = "Stops after M minutes. Default: 1, unless --programs is given.")
  private Double minutes;

  @Option(names = "--seed", paramLabel = "S", description = "The first seed. Default: a fresh one.")
  private long firstSeed = ThreadLocalRandom.current().nextLong(1_000_000_000_000L);

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean wantsHelp;

  private final PrintStream out;
  private final Map<Kind, Map<Ending, Integer>> agreed = new EnumMap<>(Kind.class);
  private int faults;

  Compare(PrintStream out) {
    this.out = out;
  }

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Compare(System.out)).execute(arguments));
  }

  @Override
  public Integer call() {
    out.println("first seed " + firstSeed);
    long start = System.nanoTime();
    long tried = 0;
    while (faults < MOST_FAULTS && wantsMore(tried, Duration.ofNanos(System.nanoTime() - start))) {
      if (tried > 0 && tried % PROGRAMS_BETWEEN_COUNTS == 0) {
        out.printf("%d programs so far, %d wrong%n", tried, faults);
      }
      compare(firstSeed + tried++);
    }
    agreed.forEach((kind, endings) -> out.printf("%-30s agree: %s%n", kind, endings));
    out.printf("%d programs, %d wrong%n", tried, faults);
    return faults == 0 ? 0 : 1;
  }

  private boolean wantsMore(long tried, Duration spent) {
    double mostMinutes = minutes != null ? minutes : programs != null ? Double.MAX_VALUE : 1;
    return spent.toMillis() / 60_000.0 < mostMinutes && (programs == null || tried < programs);
  }

  private void compare(long seed) {
    Kind kind = KINDS.get(Math.floorMod(seed, KINDS.size()));
    Trial trial = kind.trial(seed);
    if (trial.fault().isPresent()) {
      faults++;
      out.printf("seed %d gives a wrong result; shrinking it%n", seed);
      out.println(kind.shrunkFault(seed));
    } else {
      agreed
          .computeIfAbsent(kind, unused -> new EnumMap<>(Ending.class))
          .merge(trial.expected().ending(), 1, Integer::sum);
    }
  }
}
