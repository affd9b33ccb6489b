package edison.app.workbench.document;

import edison.compiler.source.Span;
import java.util.Optional;

/**
 * A remark that a run puts on a line of its text, such as where it failed or where a process is.
 *
 * @param line counts from 1
 * @param colourKey names a colour of the theme
 * @param strong whether the whole line is tinted, besides the label
 * @param badge if present, it stands in the gutter, and no label follows the line
 */
public record LineMark(
    int line, String label, String colourKey, boolean strong, Optional<Badge> badge) {
  /**
   * The sign of a process.
   *
   * @param rank badges stand in this order
   * @param initials at most three characters
   * @param statement the one on the line that the process is at
   */
  public record Badge(int rank, String initials, Optional<Span> statement) {}

  public LineMark(int line, String label, String colourKey, boolean strong) {
    this(line, label, colourKey, strong, Optional.empty());
  }
}
