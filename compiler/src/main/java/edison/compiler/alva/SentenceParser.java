package edison.compiler.alva;

import static edison.compiler.alva.ErrorClass.INVALID_DECLARATION;
import static edison.compiler.alva.ErrorClass.INVALID_PADDING;
import static edison.compiler.alva.ErrorClass.INVALID_SYNTAX;
import static edison.compiler.alva.ErrorClass.INVALID_TRAP;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import edison.compiler.scope.NearestName;
import edison.compiler.source.Span;
import java.util.OptionalInt;

/** Parses the sentences of a text, declaring their names and emitting their words. */
final class SentenceParser {
  private static final int LAST_REGISTER = 7;
  private static final int VECTOR_BYTES = 4;

  private final Tokens tokens;
  private final Names names;
  private final Image image;
  private final Diagnostics diagnostics;
  private final ValueParser values;
  private final InstructionParser instructions;

  SentenceParser(Tokens tokens, Names names, Image image, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.names = names;
    this.image = image;
    this.diagnostics = diagnostics;
    this.values = new ValueParser(tokens, names, image, diagnostics);
    this.instructions = new InstructionParser(tokens, names, image, diagnostics);
  }

  void text() {
    while (!tokens.at(Symbol.END_OF_TEXT) && !diagnostics.isFull()) {
      if (tokens.symbol().startsInstruction()) {
        diagnostics.reportIfFirstOnLine(
            INVALID_SYNTAX
                .at(tokens.current().span(), "an instruction must follow a label or an instruction")
                .withHelp("put 'do NAME:' before it"));
        instructionList();
      } else {
        try {
          sentence();
        } catch (SyntaxError error) {
          recover(error);
          instructionList();
        }
      }
    }
  }

  private void sentence() {
    Token<Symbol> keyword = tokens.take();
    if (!keyword.symbol().startsSentence()) {
      String sentences = "const, reg, word, array, text, addr, pad, trap or do";
      String particulars = "expected " + sentences + ", but found " + Tokens.describe(keyword);
      throw new SyntaxError(INVALID_SYNTAX.at(keyword.span(), particulars));
    }
    switch (keyword.symbol()) {
      case CONST -> constant(newName());
      case REG -> register(newName());
      case PAD -> pad();
      case TRAP -> trap();
      default -> labelled(keyword, newName());
    }
  }

  private Token<Symbol> newName() {
    return tokens.symbol().isReserved() ? tokens.take() : tokens.require(Symbol.NAME, "a name");
  }

  private void constant(Token<Symbol> name) {
    OptionalInt value = OptionalInt.empty();
    try {
      tokens.require(Symbol.EQUAL);
      value = values.constant();
    } finally {
      declare(name, Entity.Sort.CONSTANT, value);
    }
  }

  private void register(Token<Symbol> name) {
    int number = 0;
    try {
      tokens.require(Symbol.LEFT_PARENTHESIS);
      Span span = tokens.current().span();
      number = values.constant().orElse(0);
      if (number > LAST_REGISTER) {
        diagnostics.reportIfFirstOnLine(
            INVALID_DECLARATION.at(span, "the registers are 0 to 7, not " + number));
      }
      tokens.require(Symbol.RIGHT_PARENTHESIS);
    } finally {
      names.declare(name, Entity.Sort.REGISTER, number & LAST_REGISTER);
    }
  }

  private void declare(Token<Symbol> name, Entity.Sort sort, OptionalInt value) {
    names.declare(name, value.isPresent() ? sort : Entity.Sort.UNKNOWN, value.orElse(0));
  }

  private void labelled(Token<Symbol> keyword, Token<Symbol> name) {
    int address = image.location();
    names.declare(name, keyword.is(Symbol.DO) ? Entity.Sort.LABEL : Entity.Sort.DATA, address);
    switch (keyword.symbol()) {
      case WORD -> {
        image.emit(0, name.span());
        image.closePiece(name.span(), address);
      }
      case ARRAY -> array(name);
      case TEXT -> strings();
      case ADDR -> addresses();
      default -> {
        tokens.require(Symbol.COLON);
        image.closePiece(name.span(), address);
        instructionList();
      }
    }
    names.outline(name, tokens.since(keyword.span()));
  }

  private void array(Token<Symbol> name) {
    tokens.require(Symbol.LEFT_BRACKET);
    Span span = tokens.current().span();
    int words = (short) values.constant().orElse(1);
    image.closePiece(name.span(), image.location());
    if (words < 1) {
      diagnostics.reportIfFirstOnLine(
          INVALID_DECLARATION.at(span, "an array has at least 1 word, not " + words));
    } else {
      image.reserve(2 * words, span);
    }
    tokens.require(Symbol.RIGHT_BRACKET);
  }

  private void strings() {
    tokens.require(Symbol.EQUAL);
    if (!tokens.at(Symbol.STRING)) {
      throw tokens.missing("a string");
    }
    while (tokens.at(Symbol.STRING)) {
      Token<Symbol> string = tokens.take();
      int address = image.location();
      string.text().chars().forEach(character -> image.emit(character, string.span()));
      image.closePiece(string.span(), address);
    }
  }

  private void addresses() {
    tokens.require(Symbol.EQUAL);
    do {
      Span span = tokens.current().span();
      int address = image.location();
      image.emit(values.addressWord(), span);
      image.closePiece(span, address);
    } while (tokens.accept(Symbol.COMMA));
  }

  private void pad() {
    Span span = tokens.current().span();
    advance(INVALID_PADDING, 2, "is odd");
    image.closePiece(span, image.location());
  }

  private void trap() {
    Span span = tokens.current().span();
    advance(INVALID_TRAP, VECTOR_BYTES, "is no multiple of 4, as a vector's address must be");
    int address = image.location();
    tokens.require(Symbol.COLON);
    image.emit(values.addressWord(), span);
    tokens.require(Symbol.COMMA);
    image.emit(values.constant().orElse(0), span);
    image.closePiece(span, address);
  }

  /** Parses a location, and emits zeros up to it. */
  private void advance(ErrorClass mistake, int multiple, String ifNoMultiple) {
    Span span = tokens.current().span();
    OptionalInt given = values.constant();
    if (given.isEmpty()) {
      return;
    }
    int location = given.getAsInt();
    if (location % multiple != 0) {
      diagnostics.reportIfFirstOnLine(
          mistake.at(span, "location #%o %s".formatted(location, ifNoMultiple)));
    } else if (location < image.location()) {
      String passed = "location #%o has been passed: the output has reached #%o";
      diagnostics.reportIfFirstOnLine(
          mistake.at(span, passed.formatted(location, image.location())));
    } else {
      image.reserve(location - image.location(), span);
    }
  }

  private void instructionList() {
    while (!tokens.symbol().startsSentence() && !tokens.at(Symbol.END_OF_TEXT)) {
      try {
        if (!tokens.symbol().startsInstruction()) {
          throw noInstruction(tokens.take());
        }
        instructions.instruction();
      } catch (SyntaxError error) {
        recover(error);
      }
    }
  }

  private SyntaxError noInstruction(Token<Symbol> token) {
    Diagnostic mistake =
        INVALID_SYNTAX.at(
            token.span(), "expected an instruction, but found " + Tokens.describe(token));
    if (token.symbol() != Symbol.NAME || diagnostics.isFull()) {
      return new SyntaxError(mistake);
    } else if (tokens.at(Symbol.COLON)) {
      names.declare(token, Entity.Sort.LABEL, image.location());
      return new SyntaxError(
          mistake
              .withHelp("a label is written 'do " + token.text() + ":'")
              .withInsertion(token.span().start(), "do "));
    }
    return new SyntaxError(
        mistake.suggesting(
            Mnemonic.ofDecName(token.text())
                .map(Mnemonic::spelling)
                .or(() -> NearestName.among(Mnemonic.spellings(), token.text()))));
  }

  private void recover(SyntaxError error) {
    diagnostics.reportIfFirstOnLine(error.diagnostic());
    tokens.skipToFreshStart();
  }
}
