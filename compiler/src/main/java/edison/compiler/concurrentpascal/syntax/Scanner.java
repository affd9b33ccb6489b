package edison.compiler.concurrentpascal.syntax;

import edison.compiler.diagnostic.CharacterName;
import edison.compiler.source.Blanks;
import edison.compiler.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Cuts a text into tokens on demand, so that whatever follows the program is never looked at. */
final class Scanner {
  private static final char END_MARK = 25;
  private static final int LAST_CHARACTER = 127;
  private static final String COMMENT_HABIT = "a comment is written between double quotes";
  private static final List<Symbol> SPECIALS =
      Arrays.stream(Symbol.values()).filter(Symbol::isSpecial).toList();

  private final String text;
  private int start;
  private int position;

  Scanner(String text) {
    int mark = text.indexOf(END_MARK);
    this.text = mark < 0 ? text : text.substring(0, mark);
  }

  Token next() {
    int lastEnd = position;
    while (Blanks.isBlank(peek(0)) || peek(0) == '"') {
      start = position;
      position = 1 + (peek(0) == '"' ? text.indexOf('"', position + 1) : position);
      if (position == 0) {
        position = text.length();
        return new Token(Symbol.FLAW, new Span(start, start + 1), "this comment is never closed");
      }
    }
    start = position;
    if (position == text.length()) {
      return new Token(Symbol.END_OF_TEXT, new Span(lastEnd, lastEnd), "");
    } else if (isLetter(peek(0))) {
      return word();
    } else if (isDigit(peek(0))) {
      return number();
    }
    return peek(0) == '\'' ? quoted() : special();
  }

  private Token word() {
    while (isLetter(peek(0)) || isDigit(peek(0))) {
      position++;
    }
    return token(Symbol.ofWord(text.substring(start, position).toUpperCase(Locale.ROOT)));
  }

  private Token number() {
    skipDigits();
    int integerEnd = position;
    if (peek(0) == '.' && isDigit(peek(1))) {
      position++;
      skipDigits();
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) == 'E' || peek(0) == 'e') && isDigit(peek(1 + sign))) {
      position += 1 + sign;
      skipDigits();
    }
    return token(position == integerEnd ? Symbol.INTEGER : Symbol.REAL);
  }

  private Token quoted() {
    StringBuilder characters = new StringBuilder();
    String flaw = "";
    position++;
    while (peek(0) != '\'' || peek(1) == '\'') {
      if (position == text.length() || peek(0) == '\n') {
        return token(Symbol.FLAW, "this string is not closed on its line");
      } else if (text.startsWith("(:", position)) {
        int code = controlCharacter();
        if (code < 0) {
          flaw = "a control character is written (:n:), with n from 0 to " + LAST_CHARACTER;
        }
        characters.append((char) code);
      } else {
        if (peek(0) < ' ' || peek(0) >= LAST_CHARACTER) {
          flaw = "a string cannot hold " + CharacterName.of(text.codePointAt(position));
        }
        characters.append(peek(0));
        position += peek(0) == '\'' ? 2 : 1;
      }
    }
    position++;
    return flaw.isEmpty() ? token(Symbol.QUOTED, characters.toString()) : token(Symbol.FLAW, flaw);
  }

  /** The code in {@code (:n:)}, or -1 if there is none. */
  private int controlCharacter() {
    position += 2;
    int code = isDigit(peek(0)) ? 0 : -1;
    for (; isDigit(peek(0)); position++) {
      code = Math.min(10 * code + peek(0) - '0', LAST_CHARACTER + 1);
    }
    if (code > LAST_CHARACTER || !text.startsWith(":)", position)) {
      return -1;
    }
    position += 2;
    return code;
  }

  private Token special() {
    if (text.startsWith("(*", position)) {
      return foreignComment("*)");
    } else if (peek(0) == '{') {
      return foreignComment("}");
    }
    for (Symbol symbol : SPECIALS) {
      if (text.startsWith(symbol.spelling(), position)) {
        position += symbol.spelling().length();
        return token(symbol);
      }
    }
    int stray = text.codePointAt(position);
    position += Character.charCount(stray);
    return token(
        Symbol.FLAW,
        switch (stray) {
          case '[', ']' -> "brackets are written (. and .)";
          case '}' -> COMMENT_HABIT;
          default -> CharacterName.of(stray) + " is not a symbol";
        });
  }

  /** Passes over the whole of it, since its words would only give further messages. */
  private Token foreignComment(String closing) {
    int end = text.indexOf(closing, position);
    position = end < 0 ? text.length() : end + closing.length();
    return new Token(Symbol.FLAW, new Span(start, start + closing.length()), COMMENT_HABIT);
  }

  private Token token(Symbol symbol) {
    return token(symbol, text.substring(start, position));
  }

  private Token token(Symbol symbol, String meaning) {
    return new Token(symbol, new Span(start, position), meaning);
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      position++;
    }
  }

  private char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : END_MARK;
  }

  private static boolean isLetter(char c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
