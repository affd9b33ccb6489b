package edison.app.console;

/** Turns what a machine sends to a VT52 into what has the same effect on a terminal of today. */
final class AnsiScreen {
  static final int ROWS = 24;
  static final int COLUMNS = 80;

  private static final char ESCAPE = '\033';
  private static final String CSI = ESCAPE + "[";
  private static final String SAVE_CURSOR = ESCAPE + "7";
  private static final String RESTORE_CURSOR = ESCAPE + "8";

  /** Makes a larger window scroll at row 24 and, like a VT52, not wrap long lines. */
  static final String CONFINE =
      SAVE_CURSOR + CSI + "1;" + ROWS + "r" + RESTORE_CURSOR + CSI + "?7l";

  static final String RELEASE = SAVE_CURSOR + CSI + "r" + RESTORE_CURSOR + CSI + "?7h";
  static final String HOME = CSI + "H";

  private static final String PLAIN_CONTROLS = "\007\b\t\n\r";
  private static final int SEVEN_BITS = 0x7F;

  private enum Expecting {
    CHARACTER,
    COMMAND,
    ROW,
    COLUMN
  }

  private final StringBuilder output = new StringBuilder();
  private Expecting expecting = Expecting.CHARACTER;
  private int row;
  private boolean wasAddressed;

  void display(int sent) {
    int character = sent & SEVEN_BITS;
    Expecting expected = expecting;
    expecting = Expecting.CHARACTER;
    switch (expected) {
      case CHARACTER -> show(character);
      case COMMAND -> obey(character);
      case ROW -> {
        row = character - ' ' + 1;
        expecting = Expecting.COLUMN;
      }
      case COLUMN -> moveTo(Math.max(1, Math.min(character - ' ' + 1, COLUMNS)));
    }
  }

  /** What takes the cursor to a fresh line below all that has been drawn. */
  String stepBelow() {
    return (wasAddressed ? CSI + ROWS + "H" : "") + "\r\n";
  }

  /** Removes and gives the translation so far. */
  String drain() {
    String text = output.toString();
    output.setLength(0);
    return text;
  }

  /** Other control characters mean nothing to a VT52, but might upset the host's terminal. */
  private void show(int character) {
    if (character == ESCAPE) {
      expecting = Expecting.COMMAND;
    } else if ((character >= ' ' && character <= '~') || PLAIN_CONTROLS.indexOf(character) >= 0) {
      output.append((char) character);
    }
  }

  private void obey(int command) {
    switch (command) {
      case 'A', 'B', 'C', 'D', 'H', 'J', 'K' -> output.append(CSI).append((char) command);
      case 'I' -> output.append(ESCAPE).append('M');
      case 'Y' -> expecting = Expecting.ROW;
      default -> {}
    }
  }

  /** A VT52 stays in its row when it is sent one that it does not have. */
  private void moveTo(int column) {
    wasAddressed = true;
    boolean rowExists = row >= 1 && row <= ROWS;
    output.append(CSI).append(rowExists ? row + ";" + column + "H" : column + "G");
  }
}
