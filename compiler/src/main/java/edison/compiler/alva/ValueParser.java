package edison.compiler.alva;

import static edison.compiler.alva.ErrorClass.INVALID_SYNTAX;
import static edison.compiler.alva.ErrorClass.OUT_OF_RANGE;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Parses constants, addresses and register names. An absent result has been reported. */
final class ValueParser {
  private static final int MOST_NEGATIVE = 0100000;

  private final Tokens tokens;
  private final Names names;
  private final Image image;
  private final Diagnostics diagnostics;

  ValueParser(Tokens tokens, Names names, Image image, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.names = names;
    this.image = image;
    this.diagnostics = diagnostics;
  }

  /** A constant that is needed at once. */
  OptionalInt constant() {
    if (tokens.at(Symbol.MINUS)) {
      throw new SyntaxError(
          INVALID_SYNTAX
              .at(tokens.current().span(), "a constant has no sign")
              .withHelp("write a negative word in octal: -1 is #177777"));
    }
    return tokens.at(Symbol.NAME)
        ? known(tokens.take(), Names.Use.CONSTANT)
        : OptionalInt.of(literal("a constant"));
  }

  int register(Names.Use use) {
    return known(tokens.require(Symbol.NAME, "a register"), use).orElse(0);
  }

  /** An address, to be asked for at the end of the text. */
  Supplier<OptionalInt> address() {
    Token<Symbol> name = tokens.require(Symbol.NAME, "the name of an address");
    return () -> names.resolve(name, Names.Use.ADDRESS);
  }

  /** The word of an address, to be asked for at the end of the text. */
  IntSupplier addressWord() {
    Supplier<OptionalInt> address = address();
    return () -> address.get().orElse(0);
  }

  /** A constant or an address, to be asked for at the end of the text. */
  IntSupplier value() {
    if (tokens.at(Symbol.NAME)) {
      return valueOf(tokens.take());
    }
    int literal = literal("a numeral, a character or a name");
    return () -> literal;
  }

  IntSupplier valueOf(Token<Symbol> name) {
    return () -> names.resolve(name, Names.Use.VALUE).orElse(0);
  }

  IntSupplier negatedValue() {
    Token<Symbol> token = tokens.current();
    IntSupplier value = value();
    return () -> {
      int word = value.getAsInt();
      if (word == MOST_NEGATIVE) {
        diagnostics.reportIfFirstOnLine(
            OUT_OF_RANGE.at(token.span(), "the negation of #100000 is no word"));
      }
      return -word;
    };
  }

  /** A name that is not known yet is a mistake; which one shows when all names are known. */
  OptionalInt known(Token<Symbol> name, Names.Use use) {
    if (names.find(name.text()).isPresent()) {
      return names.resolve(name, use);
    }
    image.atEnd(() -> names.resolve(name, use));
    return OptionalInt.empty();
  }

  private int literal(String wanted) {
    if (tokens.at(Symbol.NUMERAL)) {
      return tokens.take().value();
    } else if (!tokens.at(Symbol.STRING)) {
      throw tokens.missing(wanted);
    }
    Token<Symbol> string = tokens.take();
    if (string.text().length() > 1) {
      throw new SyntaxError(
          INVALID_SYNTAX
              .at(string.span(), "only a string of one character is a constant")
              .withHelp("a longer one needs a sentence of its own: text NAME = '...'"));
    }
    return string.text().charAt(0);
  }
}
