package edison.compiler.superpascal.syntax;

import edison.compiler.diagnostic.CharacterName;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.Blanks;
import edison.compiler.source.Span;
import java.util.Locale;

/** Cuts a text into tokens. */
final class Scanner {
  private static final char CONTROL_Z = 26;
  private static final double GREATEST_REAL = 1e307;
  private static final String TYPOGRAPHIC_QUOTES = "‘’‚‛′´`“”„\"";
  private static final String TYPOGRAPHIC_DASHES = "‐‑‒–—―−";

  private final String text;
  private final Diagnostics diagnostics;
  private int position;
  private int count;
  private boolean isCutShort;

  Scanner(String text, Diagnostics diagnostics) {
    this.text = text;
    this.diagnostics = diagnostics;
  }

  /** Whether the rest of the text was given up, so that nothing is known to be missing from it. */
  boolean isCutShort() {
    return isCutShort;
  }

  /** Reports a mistake after which reading on is of no use. */
  void giveUp(Diagnostic reason) {
    if (!isCutShort) {
      diagnostics.report(reason);
    }
    isCutShort = true;
    position = text.length();
  }

  Token next() {
    skipSeparators();
    int start = position;
    if (start == text.length() || at(start) == CONTROL_Z || diagnostics.isFull()) {
      return token(Symbol.END_OF_TEXT, start);
    }
    if (++count > Limits.SYMBOLS) {
      String particulars = "a text may have at most " + Limits.SYMBOLS + " symbols";
      giveUp(Diagnostic.error(Mistake.LIMIT_EXCEEDED, new Span(start, start + 1), particulars));
      return token(Symbol.END_OF_TEXT, position);
    }
    if (Character.isLetter(at(start))) {
      return word(start);
    }
    if (isDigit(at(start))) {
      return numeral(start);
    }
    return at(start) == '\'' ? quoted(start) : special(start);
  }

  private void skipSeparators() {
    while (position < text.length()) {
      if (Blanks.isBlank(at(position))) {
        position++;
      } else if (at(position) == '{') {
        comment(position);
      } else if (text.startsWith("(*", position) && !text.startsWith("(*(", position)) {
        foreignComment("(*", "*)");
      } else if (text.startsWith("//", position)) {
        foreignComment("//", "\n");
      } else {
        return;
      }
    }
  }

  private void comment(int start) {
    int depth = 0;
    do {
      depth += at(position) == '{' ? 1 : at(position) == '}' ? -1 : 0;
    } while (++position < text.length() && depth > 0);
    if (depth > 0) {
      giveUp(
          ErrorClass.INCOMPLETE_COMMENT
              .at(new Span(start, start + 1), "this comment is never closed")
              .withHelp("comments nest, so every '{' needs a '}' of its own"));
    }
  }

  private void foreignComment(String opening, String closing) {
    Span span = new Span(position, position + opening.length());
    diagnostics.report(
        ErrorClass.SYNTAX
            .at(span, "'" + opening + "' does not begin a comment in SuperPascal")
            .withHelp("a comment stands between braces: { like this }"));
    int end = text.indexOf(closing, span.end());
    position = end < 0 ? span.end() : end + closing.length();
  }

  private Token word(int start) {
    int stray = -1;
    for (; Character.isLetterOrDigit(at(position)) || at(position) == '_'; position++) {
      stray = stray < 0 && (at(position) == '_' || at(position) > '~') ? position : stray;
    }
    String key = text.substring(start, position).toLowerCase(Locale.ROOT);
    if (stray >= 0) {
      diagnostics.report(
          ErrorClass.SYNTAX
              .at(new Span(stray, stray + 1), "an identifier cannot hold " + describe(stray))
              .withHelp("it has the letters a to z and digits"));
    } else if (Symbol.LEFT_OUT.contains(key)) {
      return faulty(
          ErrorClass.SYNTAX, start, "'" + key + "' is reserved, and left out of SuperPascal");
    }
    return new Token(Symbol.ofWord(key), new Span(start, position), key);
  }

  private Token numeral(int start) {
    skipDigits();
    int integerEnd = position;
    boolean isWellFormed = true;
    if (at(position) == '.' && at(position + 1) != '.') {
      position++;
      isWellFormed = skipDigits();
    }
    boolean startsWord = Character.isLetter(at(position + 1));
    if (isWellFormed && (at(position) == 'e' || at(position) == 'E') && !startsWord) {
      position += at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1;
      isWellFormed = skipDigits();
    }
    String numeral = text.substring(start, position);
    if (!isWellFormed) {
      return faulty(ErrorClass.NUMBER, start, "a digit must follow " + Name.quote(numeral));
    }
    boolean isReal = position > integerEnd;
    if (Double.parseDouble(numeral) > (isReal ? GREATEST_REAL : Integer.MAX_VALUE)) {
      String greatest = isReal ? "real, 1e307" : "integer, " + Integer.MAX_VALUE;
      return faulty(
          ErrorClass.NUMBER, start, Name.quote(numeral) + " is above the largest " + greatest);
    }
    return new Token(isReal ? Symbol.REAL : Symbol.INTEGER, new Span(start, position), numeral);
  }

  private boolean skipDigits() {
    int start = position;
    while (isDigit(at(position))) {
      position++;
    }
    return position > start;
  }

  private Token quoted(int start) {
    StringBuilder characters = new StringBuilder();
    int stray = -1;
    for (position++; at(position) != '\'' || at(position + 1) == '\''; position++) {
      char next = at(position);
      if (position == text.length() || next == '\n') {
        return stray >= 0
            ? strayInQuotes(start, stray)
            : faulty(ErrorClass.SYNTAX, start, "this string is not closed on its line");
      }
      stray = stray < 0 && next != '\t' && (next < ' ' || next > '~') ? position : stray;
      characters.append(next == '\t' ? ' ' : next);
      position += next == '\'' ? 1 : 0;
    }
    position++;
    if (stray >= 0) {
      return strayInQuotes(start, stray);
    }
    if (characters.isEmpty() || characters.length() > Limits.STRING_LENGTH) {
      return faulty(
          ErrorClass.SYNTAX,
          start,
          "a string has 1 to " + Limits.STRING_LENGTH + " characters, not " + characters.length());
    }
    return new Token(Symbol.QUOTED, new Span(start, position), characters.toString());
  }

  private Token strayInQuotes(int start, int stray) {
    diagnostics.report(
        ErrorClass.SYNTAX
            .at(new Span(stray, stray + 1), "a string cannot hold " + describe(stray))
            .withHelp("it holds printable ASCII, and ends with a plain apostrophe (')"));
    return token(Symbol.FAULTY, start);
  }

  private Token special(int start) {
    for (Symbol symbol : Symbol.SPECIAL) {
      if (text.startsWith(symbol.spelling(), start)) {
        position += symbol.spelling().length();
        return token(symbol, start);
      }
    }
    position = text.offsetByCodePoints(start, 1);
    Diagnostic error =
        ErrorClass.SYNTAX.at(
            new Span(start, position), describe(start) + " is not a symbol of SuperPascal");
    if (at(start) == 0) {
      giveUp(
          ErrorClass.SYNTAX.at(
              error.span(), "this is not a program text: it holds a NUL character"));
    } else if (TYPOGRAPHIC_DASHES.indexOf(at(start)) >= 0) {
      diagnostics.report(error.withHelp("type a plain minus sign (-)"));
      return token(Symbol.MINUS, start);
    } else if (TYPOGRAPHIC_QUOTES.indexOf(at(start)) >= 0) {
      diagnostics.report(error.withHelp("a string stands between plain apostrophes (')"));
      skipForeignString();
    } else {
      diagnostics.report(error);
    }
    return token(Symbol.FAULTY, start);
  }

  private void skipForeignString() {
    while (position < text.length() && at(position) != '\n') {
      char passed = at(position++);
      if (passed == '\'' || TYPOGRAPHIC_QUOTES.indexOf(passed) >= 0) {
        return;
      }
    }
  }

  private Token faulty(ErrorClass mistake, int start, String particulars) {
    diagnostics.report(mistake.at(new Span(start, position), particulars));
    return token(Symbol.FAULTY, start);
  }

  private Token token(Symbol symbol, int start) {
    return new Token(symbol, new Span(start, position), "");
  }

  private String describe(int index) {
    return CharacterName.of(text.codePointAt(index));
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
