package edison.app.console;

import static edison.vm.vt52.Vt52.COLUMNS;
import static edison.vm.vt52.Vt52.ROWS;

import edison.vm.vt52.Screen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Paints the screens of a VT52 on a terminal of today. It sends what has changed, and nothing of
 * the machine's own, so no program can give orders to the host's terminal.
 */
final class AnsiScreen {
  private static final String ESCAPE = "\033";
  private static final String CSI = ESCAPE + "[";
  private static final String SAVE_CURSOR = ESCAPE + "7";
  private static final String RESTORE_CURSOR = ESCAPE + "8";
  private static final String NEW_LINE = "\r\n";

  /** Makes a larger window scroll at row 24 and, like a VT52, not wrap long lines. */
  private static final String CONFINE =
      SAVE_CURSOR + CSI + "1;" + ROWS + "r" + RESTORE_CURSOR + CSI + "?7l";

  static final String RELEASE = SAVE_CURSOR + CSI + "r" + RESTORE_CURSOR + CSI + "?7h";

  /** A dumb terminal takes no escape sequences, so its cursor never goes up. */
  private final boolean isDumb;

  private final StringBuilder output = new StringBuilder();
  private final List<String> shown = new ArrayList<>(Collections.nCopies(ROWS, ""));

  /** The number, as {@link Screen#firstLine} counts, of the line that the top row shows. */
  private long topLine;

  private int row;
  private int column;
  private long bells;
  private boolean isAddressed;
  private boolean alternateKeypad;

  AnsiScreen(boolean isDumb) {
    this.isDumb = isDumb;
  }

  /** What the window showed goes up into its history, so that row 1 is the top of the window. */
  String begin(int windowRows) {
    return isDumb ? "" : NEW_LINE.repeat(windowRows) + CSI + "H" + CONFINE;
  }

  /** Takes the terminal again after {@link #end}; the next paint then sends the whole screen. */
  String resume(int windowRows) {
    Collections.fill(shown, "");
    row = 0;
    column = 0;
    return begin(windowRows);
  }

  /** A terminal forgets its margins when its window is resized. */
  String afterResize() {
    return isDumb ? "" : CONFINE;
  }

  /** What gives the terminal back, with the cursor on a fresh line below all that is shown. */
  String end() {
    setKeypad(false);
    output.append(isDumb ? "" : RELEASE);
    int last = ROWS - 1;
    while (last > row && shown.get(last).isEmpty()) {
      last--;
    }
    moveTo(last, 0);
    output.append(shown.get(last).isEmpty() ? "" : NEW_LINE);
    return drain();
  }

  /** What turns the last screen into this one. Lines that have scrolled off pass by on the way. */
  String paint(Screen screen) {
    assert topLine >= screen.firstLine() : "lines were forgotten before they were painted";
    List<String> lines =
        screen.lines().subList((int) (topLine - screen.firstLine()), screen.lines().size());
    isAddressed = screen.addressed();
    if (isDumb && !lines.subList(0, row).equals(shown.subList(0, row))) {
      startPage();
    }
    for (int line = 0; line < lines.size(); line++) {
      if (line >= ROWS) {
        scroll();
      }
      paintRow(Math.min(line, ROWS - 1), lines.get(line));
    }
    if (!isDumb || screen.cursorRow() >= row) {
      moveTo(screen.cursorRow(), screen.cursorColumn());
    }
    output.append(screen.bells() > bells ? "\007" : "");
    bells = screen.bells();
    setKeypad(screen.alternateKeypad());
    return drain();
  }

  private void startPage() {
    output.append(NEW_LINE);
    Collections.fill(shown, "");
    row = 0;
    column = 0;
  }

  private void scroll() {
    if (row < ROWS - 1) {
      moveTo(ROWS - 1, 0);
    }
    output.append(NEW_LINE);
    column = 0;
    shown.remove(0);
    shown.add("");
    topLine++;
  }

  private void paintRow(int number, String text) {
    String old = shown.get(number);
    if (text.equals(old)) {
      return;
    }
    int width = Math.max(text.length(), old.length());
    String wanted = padded(text, width);
    String present = padded(old, width);
    int from = 0;
    while (wanted.charAt(from) == present.charAt(from)) {
      from++;
    }
    int to = width;
    while (wanted.charAt(to - 1) == present.charAt(to - 1)) {
      to--;
    }
    moveTo(number, from);
    output.append(wanted, from, to);
    shown.set(number, text);
    column = to;
    if (column == COLUMNS) {
      // Terminals differ on where the cursor is after the last column.
      output.append('\r');
      column = 0;
    }
  }

  /** Plain text moves on as on a typewriter, and so can be read in a window of any height. */
  private void moveTo(int newRow, int newColumn) {
    if (!isDumb && (newRow < row || (isAddressed && newRow > row))) {
      output.append(CSI + (newRow + 1) + ";" + (newColumn + 1) + "H");
    } else {
      if (newRow > row) {
        output.append(NEW_LINE.repeat(newRow - row));
        column = 0;
      }
      if (newColumn < column) {
        output.append(newColumn == 0 ? "\r" : "\b".repeat(column - newColumn));
      } else {
        output.append(padded(shown.get(newRow), newColumn), column, newColumn);
      }
    }
    row = newRow;
    column = newColumn;
  }

  private void setKeypad(boolean alternate) {
    if (alternate != alternateKeypad && !isDumb) {
      output.append(ESCAPE).append(alternate ? '=' : '>');
    }
    alternateKeypad = alternate;
  }

  private String drain() {
    String text = output.toString();
    output.setLength(0);
    return text;
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
