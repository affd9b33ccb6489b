package edison.compiler.concurrentpascal.syntax;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.scan.Scanner;
import edison.compiler.scan.StrayCharacters;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;

/**
 * Concurrent Pascal's lexical rules. Anything may follow a program, so a flaw is not reported here:
 * its token says what is wrong, in case the parser comes to it.
 */
final class ConcurrentPascalScanner extends Scanner<Symbol> {
  private static final char END_MARK = 25;
  private static final int LAST_CHARACTER = 127;
  private static final String COMMENT_HINT = "a comment is written between double quotes";

  private final StrayCharacters strays;
  private int lastEnd;

  ConcurrentPascalScanner(String text, Diagnostics diagnostics) {
    super(upToEndMark(text), Symbol.VOCABULARY, diagnostics);
    strays = new StrayCharacters(text, "Concurrent Pascal", Mistake.INVALID_SYNTAX);
  }

  private static String upToEndMark(String text) {
    int mark = text.indexOf(END_MARK);
    return mark < 0 ? text : text.substring(0, mark);
  }

  @Override
  public Token<Symbol> next() {
    while (skipBlanks()) {
      int close = at(start) == '"' ? text.indexOf('"', start + 1) : -1;
      if (close < 0) {
        Token<Symbol> token = symbol(at(start));
        lastEnd = position;
        return token;
      }
      skipComment(close + 1);
    }
    return new Token<>(Symbol.END_OF_TEXT, new Span(lastEnd, lastEnd));
  }

  private Token<Symbol> symbol(char first) {
    if (isLetter(first) || continuesName(first)) {
      return word();
    } else if (isDigit(first)) {
      return number();
    } else if (text.startsWith("(*", start)) {
      return foreignComment("*)");
    }
    return first == '\'' ? quoted() : operator();
  }

  @Override
  protected boolean continuesName(char character) {
    return character == '_';
  }

  @Override
  protected Token<Symbol> stray() {
    return switch (at(start)) {
      case '"' -> openComment();
      case '{' -> foreignComment("}");
      case '}' -> token(Symbol.FLAW, COMMENT_HINT);
      case '[', ']' -> token(Symbol.FLAW, "brackets are written (. and .)");
      default -> token(Symbol.FLAW, strays.notASymbol(span()).particulars());
    };
  }

  private Token<Symbol> openComment() {
    Token<Symbol> flaw = token(Symbol.FLAW, "this comment is never closed");
    position = text.length();
    return flaw;
  }

  private Token<Symbol> number() {
    skipDigits();
    int integerEnd = position;
    if (at(position) == '.' && isDigit(at(position + 1))) {
      position++;
      skipDigits();
    }
    int sign = at(position + 1) == '+' || at(position + 1) == '-' ? 1 : 0;
    if ((at(position) == 'E' || at(position) == 'e') && isDigit(at(position + 1 + sign))) {
      position += 1 + sign;
      skipDigits();
    }
    return token(position == integerEnd ? Symbol.INTEGER : Symbol.REAL, written());
  }

  private Token<Symbol> quoted() {
    StringBuilder characters = new StringBuilder();
    String flaw = "";
    position++;
    while (at(position) != '\'' || at(position + 1) == '\'') {
      if (atLineEnd()) {
        return token(Symbol.FLAW, "this string is not closed on its line");
      } else if (text.startsWith("(:", position)) {
        int code = controlCharacter();
        if (code < 0) {
          flaw = "a control character is written (:n:), with n from 0 to " + LAST_CHARACTER;
        }
        characters.append((char) code);
      } else {
        if (at(position) < ' ' || at(position) >= LAST_CHARACTER) {
          flaw = "a string cannot hold " + describe(position);
        }
        characters.append(at(position));
        position += at(position) == '\'' ? 2 : 1;
      }
    }
    position++;
    return flaw.isEmpty() ? token(Symbol.QUOTED, characters.toString()) : token(Symbol.FLAW, flaw);
  }

  /** The code in {@code (:n:)}, or -1 if there is none. */
  private int controlCharacter() {
    position += 2;
    int code = isDigit(at(position)) ? (int) digits(10, LAST_CHARACTER) : -1;
    if (code > LAST_CHARACTER || !text.startsWith(":)", position)) {
      return -1;
    }
    position += 2;
    return code;
  }

  /** Passes over the whole of it, since its words would only give further messages. */
  private Token<Symbol> foreignComment(String closing) {
    int end = text.indexOf(closing, start);
    position = end < 0 ? text.length() : end + closing.length();
    return new Token<>(Symbol.FLAW, new Span(start, start + closing.length()), COMMENT_HINT);
  }
}
