package edison.vm.vt52;

import java.util.List;

/**
 * What a {@link Vt52} showed at one moment.
 *
 * @param lines the scrollback, oldest first, and then the 24 rows, all without trailing spaces
 * @param firstLine how many lines have been forgotten, so that a line keeps its number as it moves
 * @param cursorRow the cursor's row on the screen, from 0
 * @param cursorColumn the cursor's column, from 0
 * @param addressed whether a program has placed the cursor since the screen last scrolled up, and
 *     so counts on all 24 rows being seen
 * @param alternateKeypad whether the keypad sends escape sequences in place of digits
 * @param bells how often the bell has rung
 */
public record Screen(
    List<String> lines,
    long firstLine,
    int cursorRow,
    int cursorColumn,
    boolean addressed,
    boolean alternateKeypad,
    long bells) {
  public Screen {
    lines = List.copyOf(lines);
  }

  /** The 24 rows of the screen itself. */
  public List<String> rows() {
    return lines.subList(lines.size() - Vt52.ROWS, lines.size());
  }

  /** The index in {@link #lines} of the line that holds the cursor. */
  public int cursorLine() {
    return lines.size() - Vt52.ROWS + cursorRow;
  }

  /** How many lines there are down to the cursor or the last written one, whichever is lower. */
  public int linesInUse() {
    int count = lines.size();
    while (count > cursorLine() + 1 && lines.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  /** The lines in use, with newlines between them. */
  public String text() {
    return String.join("\n", lines.subList(0, linesInUse()));
  }
}
