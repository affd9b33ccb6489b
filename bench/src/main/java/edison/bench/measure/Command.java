package edison.bench.measure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A program to be timed as a whole process. It runs in the scratch folder. */
public record Command(List<String> words) implements Contestant {
  public Command {
    words = List.copyOf(words);
  }

  /** What a process wrote, and how long it took from start to end. */
  public record Run(String output, double seconds) {}

  public static Command of(String... words) {
    return new Command(List.of(words));
  }

  /** The launcher, as a user starts it. */
  public static Command edison(String... arguments) {
    return of(Checkout.ROOT.resolve("edison").toString()).with(arguments);
  }

  /** A class of the benchmark itself, on a JVM with no options. */
  public static Command java(Class<?> main) {
    return of(
        "java", "-cp", Checkout.ROOT.resolve("bench/target/classes").toString(), main.getName());
  }

  /** One of the benchmark's Go programs, which is built first. */
  public static Command go(String program) throws IOException, InterruptedException {
    String built = Checkout.scratch(program).toString();
    of("go", "build", "-o", built, Checkout.program(program + ".go")).run("");
    return of(built);
  }

  public static boolean isInstalled(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }

  public Command with(String... more) {
    return new Command(Stream.concat(words.stream(), Stream.of(more)).toList());
  }

  public Process start() throws IOException {
    return builder().start();
  }

  /** Fails unless the process succeeds. */
  @Override
  public Run run(String input) throws IOException, InterruptedException {
    Path keys = Files.writeString(Checkout.scratch("input"), input, ISO_8859_1);
    long start = System.nanoTime();
    Process process = builder().redirectInput(keys.toFile()).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    if (process.waitFor() != 0) {
      throw new IOException(
          String.join(" ", words) + " ended with status " + process.exitValue() + "\n" + output);
    }
    return new Run(output, (System.nanoTime() - start) / 1e9);
  }

  private ProcessBuilder builder() throws IOException {
    return new ProcessBuilder(words)
        .directory(Checkout.scratch("").toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT);
  }
}
