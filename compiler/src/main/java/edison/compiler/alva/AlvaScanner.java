package edison.compiler.alva;

import static edison.compiler.alva.ErrorClass.INVALID_SYNTAX;
import static edison.compiler.alva.ErrorClass.OUT_OF_RANGE;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.scan.Scanner;
import edison.compiler.scan.StrayCharacters;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;

/** Alva's lexical rules. The text of a word is in lower case; a numeral is from 0 to 65535. */
final class AlvaScanner extends Scanner<Symbol> {
  private static final int LARGEST_DECIMAL = 32767;
  private static final int LARGEST_OCTAL = 0177777;

  AlvaScanner(String text, Diagnostics diagnostics) {
    super(text, Symbol.VOCABULARY, diagnostics);
  }

  @Override
  public Token<Symbol> next() {
    while (skipBlanks() && at(position) == '$') {
      skipComment(lineEnd());
    }
    char first = at(start);
    if (start == text.length()) {
      return token(Symbol.END_OF_TEXT);
    } else if (isLetter(first)) {
      Token<Symbol> word = word();
      Symbol symbol = Mnemonic.of(word.key()).isPresent() ? Symbol.MNEMONIC : word.symbol();
      return new Token<>(symbol, word.span(), word.key(), word.key(), 0);
    } else if (isDigit(first)) {
      return numeral(decimal());
    }
    return switch (first) {
      case '#' -> octal();
      case '\'' -> string();
      default -> operator();
    };
  }

  @Override
  protected boolean continuesName(char character) {
    return character == '_';
  }

  @Override
  protected void report(Diagnostic error) {
    diagnostics.reportIfFirstOnLine(error);
  }

  @Override
  protected Token<Symbol> stray() {
    Diagnostic error = new StrayCharacters(text, "Alva", INVALID_SYNTAX).notASymbol(span());
    // MACRO-11 begins a comment with a semicolon, and Edison with a quotation mark.
    if (at(start) == ';' || at(start) == '"') {
      position = lineEnd();
      return faulty(
          error.withHelp("a comment begins with '$', and nothing separates instructions"));
    }
    return faulty(error);
  }

  private Token<Symbol> numeral(int value) {
    return new Token<>(Symbol.NUMERAL, span(), value);
  }

  private Token<Symbol> octal() {
    position++;
    int value = (int) digits(8, LARGEST_OCTAL);
    if (!hasOctalDigits()) {
      return faulty(INVALID_SYNTAX, "'#' begins an octal numeral, of the digits 0 to 7");
    } else if (value > LARGEST_OCTAL) {
      return faulty(OUT_OF_RANGE, "an octal numeral is at most #177777");
    }
    return numeral(value);
  }

  private int decimal() {
    int first = position;
    int value = (int) digits(10, LARGEST_DECIMAL);
    if (value > LARGEST_DECIMAL) {
      report(
          OUT_OF_RANGE
              .at(new Span(first, position), "a decimal numeral is at most " + LARGEST_DECIMAL)
              .withHelp("larger words are written in octal, up to #177777"));
      return 1;
    }
    return value;
  }

  private Token<Symbol> string() {
    var characters = new StringBuilder();
    position++;
    while (at(position) != '\'') {
      if (atLineEnd()) {
        return faulty(INVALID_SYNTAX.at(span(), "this string does not end on its line"));
      }
      characters.append(at(position) == '[' ? characterCode() : plainCharacter());
    }
    position++;
    if (characters.isEmpty()) {
      return faulty(
          INVALID_SYNTAX
              .at(span(), "a string cannot be empty")
              .withHelp("an apostrophe is written '[39]'"));
    }
    return token(Symbol.STRING, characters.toString());
  }

  private char plainCharacter() {
    int first = position;
    char character = at(position);
    position = text.offsetByCodePoints(position, 1);
    if (character < ' ' || character > '~') {
      report(
          INVALID_SYNTAX
              .at(new Span(first, position), describe(first) + " cannot stand in a string")
              .withHelp("give a character by its decimal code, as in '[9]'"));
    }
    return character;
  }

  private char characterCode() {
    int open = position++;
    int code = decimal();
    if (position > open + 1 && at(position) == ']') {
      position++;
    } else {
      report(
          INVALID_SYNTAX
              .at(new Span(open, position), "'[' in a string begins a decimal code and ends in ']'")
              .withHelp("the bracket itself is written [91]"));
    }
    return (char) code;
  }
}
