package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.scan.Scanner;
import edison.compiler.scan.StrayCharacters;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import edison.compiler.source.Blanks;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The lexical rules of occam, in which no token reaches across the end of a line. */
final class OccamScanner extends Scanner<Symbol> {
  private static final int HEX_DIGITS_IN_WORD = 8;

  private final StrayCharacters strays;

  OccamScanner(String text, Diagnostics diagnostics) {
    super(text, Symbol.VOCABULARY, diagnostics);
    this.strays = new StrayCharacters(text, "occam", Mistake.INVALID_SYNTAX);
  }

  /** The tokens of a line. A faulty one is reported, and is the last. */
  List<Token<Symbol>> line(Span line) {
    position = line.start();
    List<Token<Symbol>> tokens = new ArrayList<>();
    try {
      for (Token<Symbol> token = next(); !token.is(Symbol.END_OF_LINE); token = next()) {
        tokens.add(token);
      }
    } catch (SyntaxError error) {
      report(error.diagnostic());
      tokens.add(token(Symbol.FAULTY, written()));
    }
    return tokens;
  }

  @Override
  public Token<Symbol> next() {
    while (!atLineEnd() && Blanks.isBlank(at(position))) {
      position++;
    }
    if (atComment(position)) {
      skipComment(lineEnd());
    }
    start = position;
    char first = at(start);
    if (atLineEnd()) {
      return token(Symbol.END_OF_LINE);
    } else if (isLetter(first)) {
      return word();
    } else if (isDigit(first)) {
      return decimal();
    }
    return switch (first) {
      case '#' -> hexadecimal();
      case '\'' -> characterConstant();
      case '"' -> token(Symbol.STRING, quoted('"'));
      case ':' -> atComment(position + 1) ? colon() : operator();
      default -> operator();
    };
  }

  private boolean atComment(int index) {
    return text.startsWith("--", index);
  }

  /** The longest match would take the first dash of a comment for the end of ':-'. */
  private Token<Symbol> colon() {
    position++;
    return token(Symbol.COLON);
  }

  @Override
  protected boolean continuesName(char character) {
    return character == '.';
  }

  @Override
  protected Token<Symbol> stray() {
    throw new SyntaxError(strays.notASymbol(span()));
  }

  private Token<Symbol> decimal() {
    long value = digits(10, Integer.MAX_VALUE);
    if (value > Integer.MAX_VALUE) {
      throw malformed(
          Mistake.NUMERAL_OUT_OF_RANGE, "the largest decimal number is " + Integer.MAX_VALUE);
    }
    return number((int) value);
  }

  private Token<Symbol> hexadecimal() {
    position++;
    while (isHexDigit(at(position))) {
      position++;
    }
    int digits = position - start - 1;
    if (digits == 0) {
      throw malformed(Mistake.INVALID_SYNTAX, "expected hexadecimal digits after '#'");
    }
    if (digits > HEX_DIGITS_IN_WORD) {
      throw malformed(
          Mistake.NUMERAL_OUT_OF_RANGE, "a word has " + HEX_DIGITS_IN_WORD + " hexadecimal digits");
    }
    return number(Integer.parseUnsignedInt(text, start + 1, position, 16));
  }

  private Token<Symbol> characterConstant() {
    String characters = quoted('\'');
    if (characters.length() != 1) {
      throw malformed(
          Mistake.INVALID_SYNTAX, "single quotes hold one character; a string has double quotes");
    }
    return number(characters.charAt(0));
  }

  private String quoted(char quote) {
    var characters = new StringBuilder();
    position++;
    while (!atLineEnd()) {
      char c = text.charAt(position++);
      if (c == quote) {
        return characters.toString();
      }
      if (c < ' ' || c > '~') {
        start = position - 1;
        position = text.offsetByCodePoints(start, 1);
        throw malformed(
            Mistake.INVALID_SYNTAX,
            describe(start) + " cannot stand in quotes; write a byte as *#hh");
      }
      characters.append(c == '*' ? escape() : c);
    }
    throw malformed(
        Mistake.INVALID_SYNTAX, "the closing quote is missing (an asterisk is written **)");
  }

  private char escape() {
    int asterisk = position - 1;
    char c = !atLineEnd() ? Character.toLowerCase(text.charAt(position++)) : ' ';
    int simple = "cnts'\"*".indexOf(c);
    if (simple >= 0) {
      return "\r\n\t '\"*".charAt(simple);
    }
    if (c == '#' && isHexDigit(at(position)) && isHexDigit(at(position + 1))) {
      position += 2;
      return (char) Integer.parseInt(text, position - 2, position, 16);
    }
    start = asterisk;
    throw malformed(Mistake.INVALID_SYNTAX, "the escapes are *c *n *t *s *' *\" ** and *#hh");
  }

  private static boolean isHexDigit(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }

  private Token<Symbol> number(int value) {
    return new Token<>(Symbol.NUMBER, span(), written(), "", value);
  }

  private SyntaxError malformed(Mistake mistake, String particulars) {
    return new SyntaxError(Diagnostic.error(mistake, span(), particulars));
  }
}
