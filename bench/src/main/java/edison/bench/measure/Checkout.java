package edison.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where things are in the checkout that is being measured. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("edison.root", ".")).toAbsolutePath();

  private Checkout() {}

  public static String program(String file) {
    return ROOT.resolve("bench/programs").resolve(file).toString();
  }

  /** A file that the benchmark makes for itself. */
  public static Path scratch(String file) throws IOException {
    return Files.createDirectories(ROOT.resolve("bench/target/scratch")).resolve(file);
  }
}
