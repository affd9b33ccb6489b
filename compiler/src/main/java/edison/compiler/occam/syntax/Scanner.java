package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.CharacterName;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.Blanks;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Cuts one line of the text into tokens; none reaches across a line end. */
final class Scanner {
  private static final int HEX_DIGITS_IN_WORD = 8;

  private final String text;
  private final int end;
  private int position;
  private int start;

  /** A token that is not well formed. */
  private static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    private final Mistake mistake;

    Malformed(Mistake mistake, String particulars) {
      super(particulars, null, false, false);
      this.mistake = mistake;
    }

    Malformed(String particulars) {
      this(Mistake.INVALID_SYNTAX, particulars);
    }
  }

  private Scanner(String text, Span line) {
    this.text = text;
    this.position = line.start();
    this.end = line.end();
  }

  /** The tokens of a line. A faulty one is reported, and is the last. */
  static List<Token> scan(SourceText source, int line, Diagnostics diagnostics) {
    var scanner = new Scanner(source.text(), source.lineSpan(line));
    List<Token> tokens = new ArrayList<>();
    try {
      while (scanner.findToken()) {
        tokens.add(scanner.next());
      }
    } catch (Malformed fault) {
      Token faulty = scanner.token(Symbol.FAULTY, 0);
      diagnostics.report(Diagnostic.error(fault.mistake, faulty.span(), fault.getMessage()));
      tokens.add(faulty);
    }
    return tokens;
  }

  private boolean findToken() {
    skip(Blanks::isBlank);
    start = position;
    return position < end && !atComment(position);
  }

  private boolean atComment(int index) {
    return text.startsWith("--", index);
  }

  private Token next() throws Malformed {
    char first = text.charAt(position++);
    if (isLetter(first)) {
      skip(c -> isLetter(c) || isDigit(c) || c == '.');
      return token(Symbol.spelt(text.substring(start, position)).orElse(Symbol.NAME), 0);
    }
    if (isDigit(first)) {
      return decimal();
    }
    return switch (first) {
      case '#' -> hexadecimal();
      case '\'' -> characterConstant();
      case '"' -> string();
      default -> sign();
    };
  }

  private Token decimal() throws Malformed {
    skip(Scanner::isDigit);
    try {
      return token(Symbol.NUMBER, Integer.parseInt(text, start, position, 10));
    } catch (NumberFormatException tooLarge) {
      throw new Malformed(
          Mistake.NUMERAL_OUT_OF_RANGE, "the largest decimal number is " + Integer.MAX_VALUE);
    }
  }

  private Token hexadecimal() throws Malformed {
    skip(Scanner::isHexDigit);
    int digits = position - start - 1;
    if (digits == 0) {
      throw new Malformed("expected hexadecimal digits after '#'");
    }
    if (digits > HEX_DIGITS_IN_WORD) {
      throw new Malformed(
          Mistake.NUMERAL_OUT_OF_RANGE, "a word has " + HEX_DIGITS_IN_WORD + " hexadecimal digits");
    }
    return token(Symbol.NUMBER, Integer.parseUnsignedInt(text, start + 1, position, 16));
  }

  private Token characterConstant() throws Malformed {
    String characters = quoted('\'');
    if (characters.length() != 1) {
      throw new Malformed("single quotes hold one character; a string has double quotes");
    }
    return token(Symbol.NUMBER, characters.charAt(0));
  }

  private Token string() throws Malformed {
    String characters = quoted('"');
    return new Token(Symbol.STRING, new Span(start, position), characters, 0);
  }

  private String quoted(char quote) throws Malformed {
    var characters = new StringBuilder();
    while (position < end) {
      char c = text.charAt(position++);
      if (c == quote) {
        return characters.toString();
      }
      if (c < ' ' || c > '~') {
        start = position - 1;
        throw new Malformed(describeCharacter() + " cannot stand in quotes; write a byte as *#hh");
      }
      characters.append(c == '*' ? escape() : c);
    }
    throw new Malformed("the closing quote is missing (an asterisk is written **)");
  }

  private char escape() throws Malformed {
    int asterisk = position - 1;
    char c = position < end ? Character.toLowerCase(text.charAt(position++)) : ' ';
    int simple = "cnts'\"*".indexOf(c);
    if (simple >= 0) {
      return "\r\n\t '\"*".charAt(simple);
    }
    if (c == '#'
        && position + 2 <= end
        && isHexDigit(text.charAt(position))
        && isHexDigit(text.charAt(position + 1))) {
      position += 2;
      return (char) Integer.parseInt(text, position - 2, position, 16);
    }
    start = asterisk;
    throw new Malformed("the escapes are *c *n *t *s *' *\" ** and *#hh");
  }

  private Token sign() throws Malformed {
    if (position < end && !atComment(position)) {
      Optional<Symbol> pair = signUpTo(position + 1);
      if (pair.isPresent()) {
        position++;
        return token(pair.get(), 0);
      }
    }
    Optional<Symbol> single = signUpTo(position);
    if (single.isEmpty()) {
      throw new Malformed(describeCharacter() + " is not a symbol of occam");
    }
    return token(single.get(), 0);
  }

  /** Some letters beyond ASCII have capitals within it, and must not pass for keywords. */
  private Optional<Symbol> signUpTo(int stop) {
    return text.charAt(start) > '~' ? Optional.empty() : Symbol.spelt(text.substring(start, stop));
  }

  private String describeCharacter() {
    int c = text.codePointAt(start);
    position = start + Character.charCount(c);
    return CharacterName.of(c);
  }

  private Token token(Symbol symbol, int value) {
    return new Token(symbol, new Span(start, position), text.substring(start, position), value);
  }

  private void skip(IntPredicate wanted) {
    while (position < end && wanted.test(text.charAt(position))) {
      position++;
    }
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isHexDigit(int c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }
}
