package edison.vm.vt52;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Turns the characters sent to a VT52 into its screen, and keeps the lines that scroll off it. */
public final class Vt52 {
  public static final int ROWS = 24;
  public static final int COLUMNS = 80;

  /** Older lines are forgotten, so that a flood of output cannot fill the host's memory. */
  public static final int SCROLLBACK = 5_000;

  private static final char BELL = 7;
  private static final char ESCAPE = 27;
  private static final char DELETE = 127;
  private static final int LAST_TAB_STOP = 72;
  private static final String IDENTITY = ESCAPE + "/K";

  /** The nearest Unicode characters to the graphics set, which replaces the codes from ^ on. */
  private static final String GRAPHICS = "   █¹³⁵⁷°±→…÷↓⎺⎺⎻⎻⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶";

  private enum Expecting {
    TEXT,
    COMMAND,
    ROW,
    COLUMN
  }

  private final Consumer<String> answers;
  private final char[][] rows = new char[ROWS][COLUMNS];
  private final Deque<String> scrollback = new ArrayDeque<>();
  private Expecting expecting = Expecting.TEXT;
  private long forgotten;
  private long bells;
  private int row;
  private int column;
  private boolean lastColumnFilled;
  private boolean flowing;
  private boolean graphics;
  private boolean addressed;
  private boolean alternateKeypad;

  /** Makes a blank screen whose answers to the computer, such as its identity, go to a consumer. */
  public Vt52(Consumer<String> answers) {
    this.answers = answers;
    eraseScreen();
  }

  /**
   * Makes text flow as on a modern terminal: a line feed also returns to the first column, and a
   * long line goes on in the next row. A real VT52 does neither.
   */
  public void setFlowing(boolean flowing) {
    this.flowing = flowing;
  }

  /** Takes one character from the line; the eighth bit is ignored. */
  public void receive(int code) {
    char character = (char) (code & 0x7F);
    if (character < ' ' || character == DELETE) {
      control(character);
      return;
    }
    Expecting expected = expecting;
    expecting = Expecting.TEXT;
    switch (expected) {
      case TEXT ->
          show(graphics && character >= '^' ? GRAPHICS.charAt(character - '^') : character);
      case COMMAND -> command(character);
      case ROW -> {
        moveTo(character - ' ' < ROWS ? character - ' ' : row, column);
        expecting = Expecting.COLUMN;
      }
      case COLUMN -> moveTo(row, character - ' ');
    }
  }

  /** Takes back the last character shown, also where it stands at the end of the row above. */
  public void rubOut() {
    if (lastColumnFilled) {
      moveTo(row, column);
    } else if (column == 0 && row > 0) {
      moveTo(row - 1, COLUMNS - 1);
    } else {
      moveTo(row, column - 1);
    }
    rows[row][column] = ' ';
  }

  /** Leaves every mode that a program has set, and moves to a fresh line below all it wrote. */
  public void startAfresh() {
    leaveModes();
    int lastUsed = ROWS - 1;
    while (lastUsed >= row && textOf(rows[lastUsed]).isEmpty()) {
      lastUsed--;
    }
    moveTo(Math.max(row, lastUsed), 0);
    if (lastUsed == row) {
      lineFeed();
    }
  }

  /** Writes the host's own words, in any script, on lines of their own. */
  public void note(String text) {
    boolean wasFlowing = flowing;
    flowing = true;
    startAfresh();
    for (String line : text.lines().toList()) {
      line.chars().forEach(code -> show(Character.isISOControl(code) ? ' ' : (char) code));
      lineFeed();
    }
    flowing = wasFlowing;
  }

  /** Blanks the screen and forgets the scrollback. */
  public void clear() {
    forgotten += scrollback.size() + ROWS;
    scrollback.clear();
    addressed = false;
    moveTo(0, 0);
    eraseScreen();
  }

  public Screen screen() {
    List<String> lines = new ArrayList<>(scrollback);
    for (char[] cells : rows) {
      lines.add(textOf(cells));
    }
    return new Screen(lines, forgotten, row, column, addressed, alternateKeypad, bells);
  }

  private void leaveModes() {
    expecting = Expecting.TEXT;
    graphics = false;
    addressed = false;
    alternateKeypad = false;
  }

  private void control(char character) {
    switch (character) {
      case BELL -> bells++;
      case '\b' -> moveTo(row, column - 1);
      case '\t' -> moveTo(row, column < LAST_TAB_STOP ? (column / 8 + 1) * 8 : column + 1);
      case '\n' -> lineFeed();
      case '\r' -> moveTo(row, 0);
      case ESCAPE -> expecting = Expecting.COMMAND;
      default -> {}
    }
  }

  private void command(char letter) {
    switch (letter) {
      case 'A' -> moveTo(row - 1, column);
      case 'B' -> moveTo(row + 1, column);
      case 'C' -> moveTo(row, column + 1);
      case 'D' -> moveTo(row, column - 1);
      case 'F', 'G' -> graphics = letter == 'F';
      case 'H' -> {
        addressed = true;
        moveTo(0, 0);
      }
      case 'I' -> reverseLineFeed();
      case 'J' -> eraseScreen();
      case 'K' -> eraseLine();
      case 'Y' -> {
        addressed = true;
        expecting = Expecting.ROW;
      }
      case 'Z' -> answers.accept(IDENTITY);
      case '=', '>' -> alternateKeypad = letter == '=';
      default -> {}
    }
  }

  private void show(char character) {
    if (flowing && lastColumnFilled) {
      lineFeed();
    }
    rows[row][column] = character;
    if (column < COLUMNS - 1) {
      column++;
    } else {
      lastColumnFilled = true;
    }
  }

  private void moveTo(int newRow, int newColumn) {
    row = Math.max(0, Math.min(ROWS - 1, newRow));
    column = Math.max(0, Math.min(COLUMNS - 1, newColumn));
    lastColumnFilled = false;
  }

  private void lineFeed() {
    if (row == ROWS - 1) {
      scrollUp();
    }
    moveTo(row + 1, flowing ? 0 : column);
  }

  private void scrollUp() {
    char[] top = rows[0];
    if (scrollback.size() == SCROLLBACK) {
      scrollback.removeFirst();
      forgotten++;
    }
    scrollback.addLast(textOf(top));
    System.arraycopy(rows, 1, rows, 0, ROWS - 1);
    Arrays.fill(top, ' ');
    rows[ROWS - 1] = top;
    addressed = false;
  }

  private void reverseLineFeed() {
    if (row == 0) {
      char[] bottom = rows[ROWS - 1];
      System.arraycopy(rows, 0, rows, 1, ROWS - 1);
      Arrays.fill(bottom, ' ');
      rows[0] = bottom;
    }
    moveTo(row - 1, column);
  }

  private void eraseLine() {
    Arrays.fill(rows[row], column, COLUMNS, ' ');
  }

  private void eraseScreen() {
    eraseLine();
    for (int below = row + 1; below < ROWS; below++) {
      Arrays.fill(rows[below], ' ');
    }
  }

  private static String textOf(char[] cells) {
    int length = cells.length;
    while (length > 0 && cells[length - 1] == ' ') {
      length--;
    }
    return new String(cells, 0, length);
  }
}
