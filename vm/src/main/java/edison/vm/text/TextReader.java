package edison.vm.text;

/**
 * Reads numbers, characters and lines. A reading that finds too little typed so far can simply be
 * tried again. A line ends in LF or CR LF.
 */
public final class TextReader {
  private static final int LONGEST_NUMERAL = 1000;
  private static final int GREATEST_CHARACTER = 127;

  /** More must be typed first. */
  public static final class Starved extends Exception {
    private static final long serialVersionUID = 1;

    Starved() {
      super(null, null, false, false);
    }
  }

  /** The input does not hold what was asked for; the message says what it does hold. */
  public static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed(String particulars) {
      super(particulars);
    }
  }

  private final Lookahead input;

  public TextReader(Lookahead input) {
    this.input = input;
  }

  public int integer() throws Starved, Malformed {
    skipSpaces();
    String numeral = take(digitsFrom(signFrom(0), "an integer"));
    try {
      return Integer.parseInt(numeral);
    } catch (NumberFormatException tooLarge) {
      throw new Malformed(numeral + " is too large for an integer");
    }
  }

  public double real() throws Starved, Malformed {
    skipSpaces();
    int end = digitsFrom(signFrom(0), "a real");
    if (peek(end) == '.' && isDigit(peek(end + 1))) {
      end = digitsFrom(end + 1, "a real");
    }
    if ((peek(end) == 'e' || peek(end) == 'E') && isDigit(peek(signFrom(end + 1)))) {
      end = digitsFrom(signFrom(end + 1), "a real");
    }
    String numeral = take(end);
    double value = Double.parseDouble(numeral);
    if (Double.isInfinite(value)) {
      throw new Malformed(numeral + " is too large for a real");
    }
    return value;
  }

  /** A line end is read as a space, and a byte beyond ASCII as a question mark. */
  public int character() throws Starved, Malformed {
    int next = peek(0);
    if (next == Lookahead.END) {
      throw expected("a character", next);
    }
    int lineEnd = lineEndLength();
    input.skip(Math.max(1, lineEnd));
    return lineEnd > 0 ? ' ' : next > GREATEST_CHARACTER ? '?' : next;
  }

  public void skipLine() throws Starved {
    while (!isAtLineEnd()) {
      input.skip(1);
    }
    input.skip(lineEndLength());
  }

  public boolean isAtLineEnd() throws Starved {
    return peek(0) == Lookahead.END || lineEndLength() > 0;
  }

  private int lineEndLength() throws Starved {
    return peek(0) == '\n' ? 1 : peek(0) == '\r' && peek(1) == '\n' ? 2 : 0;
  }

  private void skipSpaces() throws Starved {
    for (int length = spaceLength(); length > 0; length = spaceLength()) {
      input.skip(length);
    }
  }

  /** The byte-order mark of UTF-8 counts as a space. */
  private int spaceLength() throws Starved {
    return switch (peek(0)) {
      case ' ', '\t', '\r', '\n' -> 1;
      case 0xEF -> peek(1) == 0xBB && peek(2) == 0xBF ? 3 : 0;
      default -> 0;
    };
  }

  private int signFrom(int start) throws Starved {
    return peek(start) == '+' || peek(start) == '-' ? start + 1 : start;
  }

  private int digitsFrom(int start, String wanted) throws Starved, Malformed {
    if (!isDigit(peek(start))) {
      throw expected(wanted, peek(start));
    }
    int end = start;
    while (isDigit(peek(end))) {
      if (++end > LONGEST_NUMERAL) {
        throw new Malformed("a number may have at most " + LONGEST_NUMERAL + " characters");
      }
    }
    return end;
  }

  private String take(int length) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < length; index++) {
      text.append((char) input.peek(index));
    }
    input.skip(length);
    return text.toString();
  }

  private int peek(int distance) throws Starved {
    int next = input.peek(distance);
    if (next == Lookahead.NOT_YET) {
      throw new Starved();
    }
    return next;
  }

  private static boolean isDigit(int next) {
    return next >= '0' && next <= '9';
  }

  private static Malformed expected(String wanted, int found) {
    String instead =
        found == Lookahead.END
            ? "the input has ended"
            : found >= ' ' && found < GREATEST_CHARACTER
                ? "found '" + (char) found + "'"
                : "found the byte " + found;
    return new Malformed("expected " + wanted + ", but " + instead);
  }
}
