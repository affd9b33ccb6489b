package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.scan.Scanner;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;

/** Edison's lexical rules. It hands out {@code 'ab'} as {@code 'a', 'b'}. */
final class EdisonScanner extends Scanner<Symbol> {
  private static final char END_OF_MEDIUM = 25;
  private static final char CONTROL_Z = 26;
  private static final int MAX_OCTAL = 0xFFFF;

  private final LexicalErrors errors;

  /** The closing apostrophe of the string that is being handed out. */
  private int stringEnd = -1;

  private boolean commaDue;

  EdisonScanner(String whole, Diagnostics diagnostics) {
    super(withoutPadding(whole), Symbol.VOCABULARY, diagnostics);
    this.errors = new LexicalErrors(text, diagnostics);
    if (errors.isBinary()) {
      giveUp(errors.notText());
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

  @Override
  public Token<Symbol> next() {
    Token<Symbol> token = position < stringEnd ? restOfString() : symbol();
    while (token.is(Symbol.FAULTY) && token.span().length() == 0) {
      token = symbol();
    }
    return counted(token, Limits.SYMBOLS);
  }

  private Token<Symbol> symbol() {
    while (skipBlanks() && !diagnostics.isFull()) {
      char first = at(position);
      if (isLetter(first) || isForeignLetter(first)) {
        return word();
      } else if (isDigit(first) || first == '#') {
        return numeral();
      } else if (first == '"') {
        comment();
      } else if (first == '\'') {
        return string();
      } else if (first == CONTROL_Z) {
        break;
      } else {
        return isForeignPair(first, at(position + 1)) ? stray() : operator();
      }
    }
    return token(Symbol.END_OF_TEXT);
  }

  /** Symbols of other languages that would otherwise pass for two of Edison's. */
  private static boolean isForeignPair(char first, char second) {
    return first == '(' ? second == '*' : second == first && (first == '.' || first == '=');
  }

  private static boolean isForeignLetter(char character) {
    return character > '~' && Character.isLetter(character);
  }

  @Override
  protected boolean continuesName(char character) {
    return character == '_' || isForeignLetter(character);
  }

  @Override
  protected void checkUnusualName() {
    for (int index = start; index < position; index++) {
      if (at(index) > '~') {
        errors.reportForeignName(span(), index);
        return;
      }
    }
  }

  private void comment() {
    int end = text.indexOf('"', position + 1);
    if (end < 0) {
      Diagnostic error = errors.openComment(position);
      diagnostics.withdrawFrom(error.span().start());
      giveUp(error);
    } else {
      skipComment(end + 1);
    }
  }

  private Token<Symbol> numeral() {
    boolean octal = at(start) == '#';
    int largest = octal ? MAX_OCTAL : Short.MAX_VALUE;
    position += octal ? 1 : 0;
    long value = digits(octal ? 8 : 10, largest);
    boolean wellFormed = !octal || hasOctalDigits();
    if (wellFormed && value <= largest) {
      return new Token<>(Symbol.NUMERAL, span(), (short) value);
    }
    errors.reportNumeral(span(), wellFormed);
    return token(Symbol.FAULTY);
  }

  private Token<Symbol> string() {
    int end = start + 1;
    while (at(end) != '\'' && at(end) >= ' ' && at(end) <= '~') {
      end++;
    }
    if (at(end) != '\'' || end == start + 1 || at(end + 1) == '\'') {
      position = errors.faultyString(start, end);
      return new Token<>(Symbol.FAULTY, span());
    }
    stringEnd = end;
    position++;
    return character();
  }

  private Token<Symbol> restOfString() {
    if (commaDue) {
      commaDue = false;
      return new Token<>(Symbol.STRING_COMMA, new Span(position, stringEnd + 1));
    }
    start = position;
    return character();
  }

  private Token<Symbol> character() {
    char value = text.charAt(position++);
    commaDue = position < stringEnd;
    if (!commaDue) {
      position++;
    }
    return new Token<>(Symbol.CHARACTER, span(), value);
  }

  /** Gives the symbol that was meant; where the characters stand for nothing, an empty token. */
  @Override
  protected Token<Symbol> stray() {
    LexicalErrors.Reading reading = errors.read(start);
    position = reading.end();
    if (reading.meant().isEmpty()) {
      start = position;
    }
    return token(reading.meant().orElse(Symbol.FAULTY));
  }
}
