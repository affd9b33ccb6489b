package edison.app.session.report;

import java.util.function.IntFunction;

/**
 * Where the lines of a compiled text were written, which for a submission in a harness is in two
 * files.
 *
 * @param file the one that a line number means when no other is named
 */
public record Origins(String file, IntFunction<Origin> lines) {
  /** A line of a file. */
  public record Origin(String file, int line) {}

  /** For a text that is all of one file. */
  public static Origins of(String file) {
    return new Origins(file, line -> new Origin(file, line));
  }

  /** What a message begins with: {@code FILE:LINE}. */
  public String heading(int line) {
    Origin origin = lines.apply(line);
    return origin.file() + ":" + origin.line();
  }

  /** What follows the word "line": {@code 12}, or {@code 12 of NAME} for another file's. */
  public String number(int line) {
    Origin origin = lines.apply(line);
    String shortName = origin.file().replaceFirst(".*[/\\\\]", "");
    return origin.line() + (origin.file().equals(file) ? "" : " of " + shortName);
  }
}
