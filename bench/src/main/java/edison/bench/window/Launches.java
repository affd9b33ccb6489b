package edison.bench.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.bench.measure.Checkout;
import edison.bench.measure.Command;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts windows in processes of their own, with a home in the scratch folder. */
final class Launches {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** Long enough for the JVM's compilers to have finished with the start. */
  private static final Duration SETTLING = Duration.ofSeconds(8);

  private static final Duration IDLING = Duration.ofSeconds(10);

  private Launches() {}

  /** As the launcher starts the product. */
  static Command sharingClasses(Probe.Subject subject) {
    return probe(
        subject, "-XX:SharedArchiveFile=" + Checkout.ROOT.resolve("app/target/edison.jsa"));
  }

  /** Sets the texts that the workbench opens at its start. With none it shows the welcome page. */
  static void openAtStart(String locations) throws IOException {
    Path home = Files.createDirectories(Checkout.scratch("home"));
    Files.writeString(home.resolve("workbench.properties"), "texts.open=" + locations);
  }

  static Command plain(Probe.Subject subject) {
    return probe(subject);
  }

  /**
   * From the start of the process until the window has been painted, with its text or welcome page.
   */
  static double secondsToWindow(Command probe) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = open(probe);
    double seconds = (System.nanoTime() - start) / 1e9;
    process.destroyForcibly().waitFor();
    return seconds;
  }

  /** The share of one processor that a window uses while nobody touches it. */
  static double idleShare(Command probe) throws IOException, InterruptedException {
    Process process = open(probe);
    try {
      Thread.sleep(SETTLING.toMillis());
      Duration before = process.info().totalCpuDuration().orElseThrow();
      Thread.sleep(IDLING.toMillis());
      Duration used = process.info().totalCpuDuration().orElseThrow().minus(before);
      return (double) used.toNanos() / IDLING.toNanos();
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  /** The product's jar comes first on the class path, or its shared classes would not be used. */
  private static Command probe(Probe.Subject subject, String... options) {
    Path app = Checkout.ROOT.resolve("app");
    String classes =
        app.resolve("target/edison.jar")
            + File.pathSeparator
            + Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Checkout.ROOT.resolve(entry).toString())
                .collect(Collectors.joining(File.pathSeparator));
    return Command.of("java", "@" + app.resolve("src/main/launcher/jvm.options"))
        .with(options)
        .with("-Dedison.home=home", "-cp", classes, Probe.class.getName(), subject.name());
  }

  private static Process open(Command probe) throws IOException {
    Process process = probe.start();
    CompletableFuture.delayedExecutor(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    if (process.inputReader(UTF_8).lines().noneMatch("painted"::equals)) {
      throw new IOException("no window appeared for " + probe.words());
    }
    return process;
  }
}
