package edison.app.console;

/** Turns what a terminal of today sends into the keys of a VT52. */
final class AnsiKeyboard {
  /** Stands for the first function key that a VT52 lacks. */
  static final char F4 = '\uF704';

  private static final char ESCAPE = '\033';
  private static final char DELETE = '\177';

  /** The system moves left on BS and deletes at the cursor on DEL, so it takes both to rub out. */
  private static final String RUB_OUT = "\b" + DELETE;

  private static final String ARROWS_AND_FUNCTION_KEYS = "ABCDPQR";

  /** Enter, the point and the digits, after ESC O, once a program has asked for that keypad. */
  private static final String ALTERNATE_KEYPAD = "Mnpqrstuvwxy";

  private final StringBuilder sequence = new StringBuilder();
  private final boolean erasesWithBackspace;

  /** The Backspace key sends DEL on most terminals, but BS on some and on Windows. */
  AnsiKeyboard(boolean erasesWithBackspace) {
    this.erasesWithBackspace = erasesWithBackspace;
  }

  /** The keys that this character completes; none in the middle of an escape sequence. */
  String press(char character) {
    if (isInSequence()) {
      return continueSequence(character);
    } else if (character == ESCAPE) {
      sequence.append(character);
      return "";
    } else if (character == DELETE || (character == '\b' && erasesWithBackspace)) {
      return RUB_OUT;
    }
    return character < DELETE ? String.valueOf(character) : "";
  }

  boolean isInSequence() {
    return sequence.length() > 0;
  }

  /** Nothing more has come, so an escape was the ESC key itself. */
  String pause() {
    String keys = sequence.length() == 1 ? sequence.toString() : "";
    sequence.setLength(0);
    return keys;
  }

  private String continueSequence(char character) {
    if (sequence.length() == 1 && character != '[' && character != 'O') {
      return pause() + press(character);
    }
    sequence.append(character);
    if (sequence.length() == 2 || (character >= ' ' && character < '@')) {
      return "";
    }
    String whole = sequence.substring(1);
    sequence.setLength(0);
    if (ARROWS_AND_FUNCTION_KEYS.indexOf(character) >= 0) {
      return "" + ESCAPE + character;
    } else if (whole.equals("O" + character) && ALTERNATE_KEYPAD.indexOf(character) >= 0) {
      return ESCAPE + "?" + character;
    }
    if (whole.equals("OS") || whole.equals("[14~")) {
      return String.valueOf(F4);
    }
    return whole.equals("[3~") ? String.valueOf(DELETE) : "";
  }
}
