package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.Blanks;
import edison.compiler.source.Span;

/** Cuts a text into tokens. It hands out {@code 'ab'} as {@code 'a', 'b'}. */
final class Scanner {
  private static final char END_OF_MEDIUM = 25;
  private static final char CONTROL_Z = 26;
  private static final int MAX_ASCII = 127;
  private static final int MAX_OCTAL = 0xFFFF;

  private final String text;
  private final Diagnostics diagnostics;
  private final StrayText strays;
  private final Spellings spellings = new Spellings();
  private int position;
  private int count;

  /** The closing apostrophe of the string that is being handed out. */
  private int stringEnd = -1;

  private boolean commaDue;
  private boolean cutShort;

  Scanner(String whole, Diagnostics diagnostics) {
    this.text = withoutPadding(whole);
    this.diagnostics = diagnostics;
    this.strays = new StrayText(text, diagnostics);
    if (strays.isBinary()) {
      giveUp(strays.notText());
    }
  }

  /** A text from a diskette has an end mark, or is filled up with zeros. */
  private static String withoutPadding(String whole) {
    int mark = whole.indexOf(END_OF_MEDIUM);
    int end = mark < 0 ? whole.length() : mark;
    while (end > 0 && whole.charAt(end - 1) == 0) {
      end--;
    }
    return whole.substring(0, end);
  }

  /** Whether the rest of the text was given up, so that nothing is known to be missing from it. */
  boolean isCutShort() {
    return cutShort;
  }

  /** Reports a mistake after which reading on is of no use. */
  void giveUp(Diagnostic reason) {
    if (!cutShort) {
      diagnostics.report(reason);
    }
    cutShort = true;
    position = text.length();
    stringEnd = -1;
  }

  Token next() {
    Token token = position < stringEnd ? restOfString() : symbol();
    if (token.symbol() != Symbol.END_OF_TEXT && ++count > Limits.SYMBOLS) {
      String particulars = "a text may have at most " + Limits.SYMBOLS + " symbols";
      giveUp(Diagnostic.error(Mistake.LIMIT_EXCEEDED, token.span(), particulars));
    }
    return token;
  }

  private Token symbol() {
    while (passSpaces() && !diagnostics.isFull()) {
      char first = text.charAt(position);
      if (isLetter(first)) {
        return word();
      } else if (isDigit(first) || first == '#') {
        return numeral();
      } else if (first == '"') {
        comment();
      } else if (first == '\'') {
        return string();
      } else if (first == CONTROL_Z) {
        break;
      } else if (Blanks.isBlank(first)) {
        position++;
      } else {
        Token token = special(first);
        if (token != null) {
          return token;
        }
      }
    }
    return new Token(Symbol.END_OF_TEXT, new Span(position, position));
  }

  /** Passes over spaces and line ends; false at the end of the text. */
  private boolean passSpaces() {
    int next = position;
    while (at(next) == ' ' || at(next) == '\n') {
      next++;
    }
    position = next;
    return next < text.length();
  }

  private void comment() {
    int end = text.indexOf('"', position + 1);
    if (end < 0) {
      Diagnostic error = strays.openComment(position);
      diagnostics.withdrawFrom(error.span().start());
      giveUp(error);
    } else {
      position = end + 1;
    }
  }

  private Token word() {
    int start = position;
    int end = start;
    int hash = 0;
    int allBits = 0;
    for (char next = at(end); continuesName(next); next = at(++end)) {
      hash = 31 * hash + next;
      allBits |= next;
    }
    position = end;
    Span span = new Span(start, end);
    if (allBits > MAX_ASCII) {
      strays.reportForeignName(span);
    }
    Spellings.Word word = spellings.of(text, start, end, hash);
    return new Token(word.symbol(), span, 0, word);
  }

  private Token numeral() {
    int start = position;
    boolean octal = at(start) == '#';
    int limit = octal ? MAX_OCTAL : Short.MAX_VALUE;
    int value = 0;
    boolean wellFormed = !octal || isDigit(at(++position));
    for (; isDigit(at(position)); position++) {
      int digit = at(position) - '0';
      wellFormed &= !octal || digit < 8;
      value = Math.min(value * (octal ? 8 : 10) + digit, limit + 1);
    }
    Span span = new Span(start, position);
    if (wellFormed && value <= limit) {
      return new Token(Symbol.NUMERAL, span, (short) value);
    }
    strays.reportNumeral(span, wellFormed);
    return new Token(Symbol.FAULTY, span);
  }

  private Token string() {
    int start = position;
    int end = start + 1;
    while (at(end) != '\'' && at(end) >= ' ' && at(end) <= '~') {
      end++;
    }
    if (at(end) != '\'' || end == start + 1 || at(end + 1) == '\'') {
      position = strays.faultyString(start, end);
      return new Token(Symbol.FAULTY, new Span(start, position));
    }
    stringEnd = end;
    position++;
    return character(start);
  }

  private Token restOfString() {
    if (commaDue) {
      commaDue = false;
      return new Token(Symbol.STRING_COMMA, new Span(position, stringEnd + 1));
    }
    return character(position);
  }

  private Token character(int start) {
    char value = text.charAt(position++);
    commaDue = position < stringEnd;
    if (!commaDue) {
      position++;
    }
    return new Token(Symbol.CHARACTER, new Span(start, position), value);
  }

  /** Gives null if the characters here stand for nothing and have been passed over. */
  private Token special(char first) {
    char second = at(position + 1);
    return switch (first) {
      case '+' -> take(Symbol.PLUS, 1);
      case '-' -> take(Symbol.MINUS, 1);
      case '*' -> take(Symbol.STAR, 1);
      case ')' -> take(Symbol.RIGHT_PARENTHESIS, 1);
      case '[' -> take(Symbol.LEFT_BRACKET, 1);
      case ']' -> take(Symbol.RIGHT_BRACKET, 1);
      case ',' -> take(Symbol.COMMA, 1);
      case ';' -> take(Symbol.SEMICOLON, 1);
      case ':' -> second == '=' ? take(Symbol.BECOMES, 2) : take(Symbol.COLON, 1);
      case '>' -> second == '=' ? take(Symbol.NOT_LESS, 2) : take(Symbol.GREATER, 1);
      case '<' ->
          switch (second) {
            case '>' -> take(Symbol.NOT_EQUAL, 2);
            case '=' -> take(Symbol.NOT_GREATER, 2);
            default -> take(Symbol.LESS, 1);
          };
      case '(' -> second == '*' ? stray() : take(Symbol.LEFT_PARENTHESIS, 1);
      case '.' -> second == '.' ? stray() : take(Symbol.PERIOD, 1);
      case '=' -> second == '=' ? stray() : take(Symbol.EQUAL, 1);
      default -> stray();
    };
  }

  private Token stray() {
    StrayText.Reading reading = strays.read(position);
    Span span = new Span(position, reading.end());
    position = reading.end();
    return reading.meant().isPresent() ? new Token(reading.meant().get(), span) : null;
  }

  private Token take(Symbol symbol, int length) {
    position += length;
    return new Token(symbol, new Span(position - length, position));
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private static boolean isLetter(char character) {
    return (character >= 'a' && character <= 'z')
        || (character >= 'A' && Character.isLetter(character));
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private static boolean continuesName(char character) {
    return isLetter(character) || isDigit(character) || character == '_';
  }
}
