package edison.bench.measure;

import java.io.PrintStream;
import java.util.Locale;

/** Prints each result as soon as it is known. */
public final class Table {
  private final PrintStream out;

  public Table(PrintStream out) {
    this.out = out;
  }

  public void heading(String suite) {
    out.printf("%n%-66s %9s  %s%n", suite, "median", "least to greatest");
  }

  public void row(String measure, Samples samples) {
    out.printf(
        "  %-64s %9s  %s to %s%n",
        measure, figure(samples.median()), figure(samples.least()), figure(samples.greatest()));
  }

  /** Whether a peer's command is there; if not, says that its measures are skipped. */
  public boolean has(String command) {
    boolean isInstalled = Command.isInstalled(command);
    if (!isInstalled) {
      note("skipped: " + command + " is not installed");
    }
    return isInstalled;
  }

  public void note(String text) {
    out.println("  " + text);
  }

  private static String figure(double number) {
    return String.format(Locale.ROOT, Math.abs(number) >= 100 ? "%,.0f" : "%.2f", number);
  }
}
