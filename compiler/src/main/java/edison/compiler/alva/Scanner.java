package edison.compiler.alva;

import static edison.compiler.alva.AlvaMistake.INVALID_SYNTAX;
import static edison.compiler.alva.AlvaMistake.OUT_OF_RANGE;

import edison.compiler.diagnostic.CharacterName;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.Locale;

/** Cuts a text into tokens. */
final class Scanner {
  private static final String SYMBOLS = "()[],:=+-";
  private static final int LARGEST_DECIMAL = 32767;
  private static final int LARGEST_OCTAL = 0177777;

  private final String text;
  private final Mistakes mistakes;
  private int start;
  private int position;

  Scanner(SourceText source, Mistakes mistakes) {
    this.text = source.text();
    this.mistakes = mistakes;
  }

  Token next() {
    skipLayout();
    start = position;
    if (position == text.length()) {
      return token(Token.Kind.END, "", 0);
    }
    char first = current();
    if (isLetter(first)) {
      return word();
    } else if (isDigit(first)) {
      return token(Token.Kind.NUMERAL, "", decimal());
    }
    position = text.offsetByCodePoints(position, 1);
    return switch (first) {
      case '#' -> octal();
      case '\'' -> string();
      case ';', '"' -> foreignComment();
      default ->
          SYMBOLS.indexOf(first) >= 0
              ? token(Token.Kind.SYMBOL, String.valueOf(first), 0)
              : faulty(INVALID_SYNTAX.at(span(), describe(start) + " has no meaning in Alva"));
    };
  }

  private void skipLayout() {
    while (position < text.length()) {
      if (current() == '$') {
        skipLine();
      } else if (Character.isWhitespace(current()) || Character.isSpaceChar(current())) {
        position++;
      } else {
        return;
      }
    }
  }

  private void skipLine() {
    while (current() != '\n') {
      position++;
    }
  }

  private Token word() {
    while (isLetter(current()) || isDigit(current()) || current() == '_') {
      position++;
    }
    String word = text.substring(start, position).toLowerCase(Locale.ROOT);
    if (Token.KEYWORDS.contains(word)) {
      return token(Token.Kind.KEYWORD, word, 0);
    }
    return token(Mnemonic.of(word).isPresent() ? Token.Kind.MNEMONIC : Token.Kind.NAME, word, 0);
  }

  private int decimal() {
    int first = position;
    int value = digits(10);
    if (value > LARGEST_DECIMAL) {
      mistakes.report(
          OUT_OF_RANGE
              .at(new Span(first, position), "a decimal numeral is at most " + LARGEST_DECIMAL)
              .withHelp("larger words are written in octal, up to #177777"));
      return 1;
    }
    return value;
  }

  private Token octal() {
    int value = digits(8);
    String digits = text.substring(start + 1, position);
    if (digits.isEmpty() || digits.contains("8") || digits.contains("9")) {
      return faulty(INVALID_SYNTAX.at(span(), "'#' begins an octal numeral, of the digits 0 to 7"));
    } else if (value > LARGEST_OCTAL) {
      return faulty(OUT_OF_RANGE.at(span(), "an octal numeral is at most #177777"));
    }
    return token(Token.Kind.NUMERAL, "", value);
  }

  /** Any value that is too large for a word comes out as the first such. */
  private int digits(int radix) {
    int value = 0;
    for (; isDigit(current()); position++) {
      value = Math.min(radix * value + current() - '0', LARGEST_OCTAL + 1);
    }
    return value;
  }

  private Token string() {
    var characters = new StringBuilder();
    while (current() != '\'') {
      if (current() == '\n') {
        return faulty(INVALID_SYNTAX.at(span(), "this string does not end on its line"));
      }
      characters.append(current() == '[' ? characterCode() : plainCharacter());
    }
    position++;
    if (characters.isEmpty()) {
      return faulty(
          INVALID_SYNTAX
              .at(span(), "a string cannot be empty")
              .withHelp("an apostrophe is written '[39]'"));
    }
    return token(Token.Kind.STRING, characters.toString(), 0);
  }

  private char plainCharacter() {
    int at = position;
    char character = current();
    position = text.offsetByCodePoints(position, 1);
    if (character < ' ' || character > '~') {
      mistakes.report(
          INVALID_SYNTAX
              .at(new Span(at, position), describe(at) + " cannot stand in a string")
              .withHelp("give a character by its decimal code, as in '[9]'"));
    }
    return character;
  }

  private char characterCode() {
    int open = position++;
    int code = decimal();
    if (position > open + 1 && current() == ']') {
      position++;
    } else {
      mistakes.report(
          INVALID_SYNTAX
              .at(new Span(open, position), "'[' in a string begins a decimal code and ends in ']'")
              .withHelp("the bracket itself is written [91]"));
    }
    return (char) code;
  }

  /** MACRO-11 begins a comment with a semicolon, and Edison with a quotation mark. */
  private Token foreignComment() {
    Diagnostic mistake =
        INVALID_SYNTAX
            .at(span(), describe(start) + " has no meaning in Alva")
            .withHelp("a comment begins with '$', and nothing separates instructions");
    skipLine();
    return faulty(mistake);
  }

  private Token faulty(Diagnostic mistake) {
    mistakes.report(mistake);
    return token(Token.Kind.FAULTY, "", 0);
  }

  private Token token(Token.Kind kind, String spelling, int value) {
    return new Token(kind, span(), spelling, value);
  }

  private Span span() {
    return new Span(start, position);
  }

  /** The last line ends like any other. */
  private char current() {
    return position < text.length() ? text.charAt(position) : '\n';
  }

  private String describe(int index) {
    return CharacterName.of(text.codePointAt(index));
  }

  private static boolean isLetter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
