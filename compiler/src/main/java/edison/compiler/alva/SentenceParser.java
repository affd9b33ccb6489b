package edison.compiler.alva;

import static edison.compiler.alva.AlvaMistake.INVALID_DECLARATION;
import static edison.compiler.alva.AlvaMistake.INVALID_PADDING;
import static edison.compiler.alva.AlvaMistake.INVALID_SYNTAX;
import static edison.compiler.alva.AlvaMistake.INVALID_TRAP;

import edison.compiler.diagnostic.Diagnostic;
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
  private final Mistakes mistakes;
  private final ValueParser values;
  private final InstructionParser instructions;

  SentenceParser(Tokens tokens, Names names, Image image, Mistakes mistakes) {
    this.tokens = tokens;
    this.names = names;
    this.image = image;
    this.mistakes = mistakes;
    this.values = new ValueParser(tokens, names, image, mistakes);
    this.instructions = new InstructionParser(tokens, names, image, mistakes);
  }

  void text() {
    while (!tokens.isAt(Token.Kind.END) && !mistakes.isFull()) {
      if (tokens.peek().startsInstruction()) {
        mistakes.report(
            INVALID_SYNTAX
                .at(tokens.peek().span(), "an instruction must follow a label or an instruction")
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

  private void sentence() throws SyntaxError {
    Token keyword = tokens.take();
    if (!keyword.startsSentence()) {
      String sentences = "const, reg, word, array, text, addr, pad, trap or do";
      String particulars = "expected " + sentences + ", but found " + keyword.description();
      throw new SyntaxError(INVALID_SYNTAX.at(keyword.span(), particulars));
    }
    switch (keyword.text()) {
      case "const" -> constant(newName());
      case "reg" -> register(newName());
      case "pad" -> pad();
      case "trap" -> trap();
      default -> labelled(keyword, newName());
    }
  }

  private Token newName() throws SyntaxError {
    return tokens.peek().isReserved() ? tokens.take() : tokens.expectName("a name");
  }

  private void constant(Token name) throws SyntaxError {
    OptionalInt value = OptionalInt.empty();
    try {
      tokens.expect("=");
      value = values.constant();
    } finally {
      declare(name, Symbol.Sort.CONSTANT, value);
    }
  }

  private void register(Token name) throws SyntaxError {
    int number = 0;
    try {
      tokens.expect("(");
      Span span = tokens.peek().span();
      number = values.constant().orElse(0);
      if (number > LAST_REGISTER) {
        mistakes.report(INVALID_DECLARATION.at(span, "the registers are 0 to 7, not " + number));
      }
      tokens.expect(")");
    } finally {
      names.declare(name, Symbol.Sort.REGISTER, number & LAST_REGISTER);
    }
  }

  private void declare(Token name, Symbol.Sort sort, OptionalInt value) {
    names.declare(name, value.isPresent() ? sort : Symbol.Sort.UNKNOWN, value.orElse(0));
  }

  private void labelled(Token keyword, Token name) throws SyntaxError {
    int address = image.location();
    names.declare(name, keyword.is("do") ? Symbol.Sort.LABEL : Symbol.Sort.DATA, address);
    switch (keyword.text()) {
      case "word" -> {
        image.emit(0, name.span());
        image.closePiece(name.span(), address);
      }
      case "array" -> array(name);
      case "text" -> strings();
      case "addr" -> addresses();
      default -> {
        tokens.expect(":");
        image.closePiece(name.span(), address);
        instructionList();
      }
    }
    names.outline(name, tokens.since(keyword));
  }

  private void array(Token name) throws SyntaxError {
    tokens.expect("[");
    Span span = tokens.peek().span();
    int words = (short) values.constant().orElse(1);
    image.closePiece(name.span(), image.location());
    if (words < 1) {
      mistakes.report(INVALID_DECLARATION.at(span, "an array has at least 1 word, not " + words));
    } else {
      image.reserve(2 * words, span);
    }
    tokens.expect("]");
  }

  private void strings() throws SyntaxError {
    tokens.expect("=");
    if (!tokens.isAt(Token.Kind.STRING)) {
      throw tokens.expected("a string");
    }
    while (tokens.isAt(Token.Kind.STRING)) {
      Token string = tokens.take();
      int address = image.location();
      string.text().chars().forEach(character -> image.emit(character, string.span()));
      image.closePiece(string.span(), address);
    }
  }

  private void addresses() throws SyntaxError {
    tokens.expect("=");
    do {
      Span span = tokens.peek().span();
      int address = image.location();
      image.emit(values.addressWord(), span);
      image.closePiece(span, address);
    } while (tokens.accept(","));
  }

  private void pad() throws SyntaxError {
    Span span = tokens.peek().span();
    advance(INVALID_PADDING, 2, "is odd");
    image.closePiece(span, image.location());
  }

  private void trap() throws SyntaxError {
    Span span = tokens.peek().span();
    advance(INVALID_TRAP, VECTOR_BYTES, "is no multiple of 4, as a vector's address must be");
    int address = image.location();
    tokens.expect(":");
    image.emit(values.addressWord(), span);
    tokens.expect(",");
    image.emit(values.constant().orElse(0), span);
    image.closePiece(span, address);
  }

  /** Parses a location, and emits zeros up to it. */
  private void advance(AlvaMistake mistake, int multiple, String ifNoMultiple) throws SyntaxError {
    Span span = tokens.peek().span();
    OptionalInt given = values.constant();
    if (given.isEmpty()) {
      return;
    }
    int location = given.getAsInt();
    if (location % multiple != 0) {
      mistakes.report(mistake.at(span, "location #%o %s".formatted(location, ifNoMultiple)));
    } else if (location < image.location()) {
      String passed = "location #%o has been passed: the output has reached #%o";
      mistakes.report(mistake.at(span, passed.formatted(location, image.location())));
    } else {
      image.reserve(location - image.location(), span);
    }
  }

  private void instructionList() {
    while (!tokens.peek().startsSentence() && !tokens.isAt(Token.Kind.END)) {
      try {
        if (!tokens.peek().startsInstruction()) {
          throw noInstruction(tokens.take());
        }
        instructions.instruction();
      } catch (SyntaxError error) {
        recover(error);
      }
    }
  }

  private SyntaxError noInstruction(Token token) {
    Diagnostic mistake =
        INVALID_SYNTAX.at(
            token.span(), "expected an instruction, but found " + token.description());
    if (token.kind() != Token.Kind.NAME || mistakes.isFull()) {
      return new SyntaxError(mistake);
    } else if (tokens.peek().is(":")) {
      names.declare(token, Symbol.Sort.LABEL, image.location());
      return new SyntaxError(mistake.withHelp("a label is written 'do " + token.text() + ":'"));
    }
    return new SyntaxError(
        Mnemonic.ofDecName(token.text())
            .map(Mnemonic::spelling)
            .or(() -> NearestName.among(Mnemonic.spellings(), token.text()))
            .map(meant -> mistake.withHelp("did you mean '" + meant + "'?"))
            .orElse(mistake));
  }

  private void recover(SyntaxError error) {
    mistakes.report(error.diagnostic());
    tokens.skipToFreshStart();
  }
}
