package edison.compiler.superpascal.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Wording;
import edison.compiler.scan.Scanner;
import edison.compiler.scan.StrayCharacters;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;

/** SuperPascal's lexical rules. */
final class SuperPascalScanner extends Scanner<Symbol> {
  private static final char CONTROL_Z = 26;
  private static final double GREATEST_REAL = 1e307;
  private static final String QUOTES =
      StrayCharacters.SINGLE_QUOTES + StrayCharacters.DOUBLE_QUOTES + "\"'";

  private final StrayCharacters strays;

  SuperPascalScanner(String text, Diagnostics diagnostics) {
    super(text, Symbol.VOCABULARY, diagnostics);
    this.strays = new StrayCharacters(text, "SuperPascal", ErrorClass.SYNTAX);
  }

  @Override
  public Token<Symbol> next() {
    skipSeparators();
    return counted(symbol(), Limits.SYMBOLS);
  }

  private Token<Symbol> symbol() {
    char first = at(start);
    if (start == text.length() || first == CONTROL_Z || diagnostics.isFull()) {
      return token(Symbol.END_OF_TEXT);
    } else if (Character.isLetter(first)) {
      Token<Symbol> word = word();
      return Symbol.LEFT_OUT.contains(word.key())
          ? faulty(
              ErrorClass.SYNTAX, "'" + word.key() + "' is reserved, and left out of SuperPascal")
          : word;
    } else if (isDigit(first)) {
      return numeral();
    }
    return first == '\'' ? quoted() : operator();
  }

  private void skipSeparators() {
    while (skipBlanks()) {
      if (at(position) == '{') {
        comment();
      } else if (text.startsWith("(*", position) && !text.startsWith("(*(", position)) {
        foreignComment("(*", "*)");
      } else if (text.startsWith("//", position)) {
        foreignComment("//", "\n");
      } else {
        return;
      }
    }
  }

  private void comment() {
    int depth = 0;
    int end = position;
    do {
      depth += at(end) == '{' ? 1 : at(end) == '}' ? -1 : 0;
    } while (++end < text.length() && depth > 0);
    if (depth == 0) {
      skipComment(end);
    } else {
      giveUp(
          ErrorClass.INCOMPLETE_COMMENT
              .at(new Span(start, start + 1), "this comment is never closed")
              .withHelp("comments nest, so every '{' needs a '}' of its own"));
    }
  }

  private void foreignComment(String opening, String closing) {
    report(
        strays
            .foreignComment(start, opening)
            .withHelp("a comment stands between braces: { like this }"));
    position = strays.behindComment(start, opening, closing);
  }

  @Override
  protected boolean continuesName(char character) {
    return character == '_' || Character.isLetterOrDigit(character);
  }

  @Override
  protected void checkUnusualName() {
    int stray = start;
    while (isLetter(at(stray)) || isDigit(at(stray))) {
      stray++;
    }
    report(
        ErrorClass.SYNTAX
            .at(new Span(stray, stray + 1), "an identifier cannot hold " + describe(stray))
            .withHelp("it has the letters a to z and digits"));
  }

  private Token<Symbol> numeral() {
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
    String numeral = written();
    if (!isWellFormed) {
      return faulty(ErrorClass.NUMBER, "a digit must follow " + Wording.quoted(numeral));
    }
    boolean isReal = position > integerEnd;
    if (Double.parseDouble(numeral) > (isReal ? GREATEST_REAL : Integer.MAX_VALUE)) {
      String greatest = isReal ? "real, 1e307" : "integer, " + Integer.MAX_VALUE;
      return faulty(
          ErrorClass.NUMBER, Wording.quoted(numeral) + " is above the largest " + greatest);
    }
    return token(isReal ? Symbol.REAL : Symbol.INTEGER, numeral);
  }

  private Token<Symbol> quoted() {
    StringBuilder characters = new StringBuilder();
    int stray = -1;
    for (position++; at(position) != '\'' || at(position + 1) == '\''; position++) {
      char next = at(position);
      if (atLineEnd()) {
        return stray >= 0
            ? strayInQuotes(stray)
            : faulty(ErrorClass.SYNTAX, "this string is not closed on its line");
      }
      stray = stray < 0 && next != '\t' && (next < ' ' || next > '~') ? position : stray;
      characters.append(next == '\t' ? ' ' : next);
      position += next == '\'' ? 1 : 0;
    }
    position++;
    if (stray >= 0) {
      return strayInQuotes(stray);
    }
    if (characters.isEmpty() || characters.length() > Limits.STRING_LENGTH) {
      return faulty(
          ErrorClass.SYNTAX,
          "a string has 1 to " + Limits.STRING_LENGTH + " characters, not " + characters.length());
    }
    return token(Symbol.QUOTED, characters.toString());
  }

  private Token<Symbol> strayInQuotes(int stray) {
    return faulty(
        ErrorClass.SYNTAX
            .at(new Span(stray, stray + 1), "a string cannot hold " + describe(stray))
            .withHelp("it holds printable ASCII, and ends with a plain apostrophe (')"));
  }

  @Override
  protected Token<Symbol> stray() {
    char stray = at(start);
    Diagnostic error = strays.notASymbol(span());
    if (stray == 0) {
      giveUp(ErrorClass.SYNTAX.at(span(), "this is not a program text: it holds a NUL character"));
      return token(Symbol.FAULTY);
    } else if (StrayCharacters.isDash(stray)) {
      report(error.withHelp("type a plain minus sign (-)").withReplacement("-"));
      return token(Symbol.MINUS);
    } else if (QUOTES.indexOf(stray) >= 0) {
      position = strays.behindOnLine(QUOTES, position);
      return faulty(error.withHelp("a string stands between plain apostrophes (')"));
    }
    return faulty(error);
  }
}
