package edison.bench.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts windows in processes of their own, with a home folder that is thrown away. */
final class Launches implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** Long enough for the JVM's compilers to have finished with the start. */
  private static final Duration SETTLING = Duration.ofSeconds(8);

  private static final Duration IDLING = Duration.ofSeconds(10);

  private final List<String> java;
  private final Path home = Files.createTempDirectory("edison-bench");

  /** {@code java} is the command up to the main class. */
  Launches(List<String> java) throws IOException {
    this.java = List.copyOf(java);
  }

  /** From the start of the process to the first painting. */
  double millisToWindow(Probe.Subject subject) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = open(subject);
    double millis = (System.nanoTime() - start) / 1e6;
    process.destroyForcibly().waitFor();
    return millis;
  }

  /** The share of one processor that the workbench uses while nobody touches it. */
  double idleShare() throws IOException, InterruptedException {
    Process process = open(Probe.Subject.WORKBENCH);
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

  private Process open(Probe.Subject subject) throws IOException {
    List<String> command = new ArrayList<>(java);
    command.addAll(List.of("-Dedison.home=" + home, Probe.class.getName(), subject.name()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    CompletableFuture.delayedExecutor(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    if (process.inputReader(UTF_8).lines().noneMatch("painted"::equals)) {
      throw new IOException("no window appeared for " + subject);
    }
    return process;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
