package edison.compiler.alva;

import static edison.compiler.alva.ErrorClass.INVALID_NAME_KIND;
import static edison.compiler.alva.ErrorClass.OUT_OF_RANGE;
import static edison.compiler.alva.ErrorClass.UNDECLARED_NAME;

import edison.compiler.alva.OperandParser.Operand;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Parses an instruction and emits its words. */
final class InstructionParser {
  private static final int ADD_IMMEDIATE = 0062700;
  private static final int LONGEST_REPEAT = 63;

  private final Tokens tokens;
  private final Names names;
  private final Image image;
  private final Diagnostics diagnostics;
  private final ValueParser values;
  private final OperandParser operands;

  InstructionParser(Tokens tokens, Names names, Image image, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.names = names;
    this.image = image;
    this.diagnostics = diagnostics;
    this.values = new ValueParser(tokens, names, image, diagnostics);
    this.operands = new OperandParser(tokens, names, values);
  }

  void instruction() {
    Token<Symbol> word = tokens.take();
    int address = image.location();
    if (word.is(Symbol.INSTR)) {
      tokens.require(Symbol.LEFT_PARENTHESIS);
      image.emit(values.constant().orElse(0), word.span());
      tokens.require(Symbol.RIGHT_PARENTHESIS);
    } else {
      named(Mnemonic.of(word.text()).orElseThrow(), word.span());
    }
    image.closePiece(word.span(), address);
  }

  private void named(Mnemonic mnemonic, Span span) {
    int code = mnemonic.code();
    boolean hasOperands = mnemonic.form() != Mnemonic.Form.RETURN;
    if (hasOperands) {
      tokens.require(Symbol.LEFT_PARENTHESIS);
    }
    switch (mnemonic.form()) {
      case DESTINATION -> {
        Operand destination = operands.destination();
        emit(code | destination.field(), span, destination);
      }
      case SOURCE_DESTINATION -> {
        Operand source = operands.source();
        tokens.require(Symbol.COMMA);
        Operand destination = operands.destination();
        emit(code | source.field() << 6 | destination.field(), span, source, destination);
      }
      case SOURCE_REGISTER -> {
        Operand source = operands.source();
        tokens.require(Symbol.COMMA);
        emit(code | values.register(Names.Use.REGISTER) << 6 | source.field(), span, source);
      }
      case BRANCH_TARGET -> branch(code);
      case CALL -> {
        emit(code, span);
        image.emit(values.addressWord(), span);
      }
      case RETURN -> emit(code, span);
      case REPEAT -> repeat(code);
      case PUSH -> {
        Operand source = operands.source();
        emit(code | source.field() << 6 | stackPointer(span), span, source);
      }
      case POP -> pop(code, span);
    }
    if (hasOperands) {
      tokens.require(Symbol.RIGHT_PARENTHESIS);
    }
  }

  private void branch(int code) {
    Token<Symbol> label = tokens.current();
    Supplier<OptionalInt> target = values.address();
    int next = image.location() + 2;
    image.emit(() -> code | branchOffset(label, wordsAhead(target, next)), label.span());
  }

  private int branchOffset(Token<Symbol> label, int words) {
    if (words != (byte) words) {
      String reach = "a branch reaches 127 words ahead and 128 back";
      diagnostics.reportIfFirstOnLine(
          OUT_OF_RANGE
              .at(label.span(), distance(label, words) + ", but " + reach)
              .withHelp("a move of the address to register 7 jumps any distance"));
    }
    return words & 0xFF;
  }

  private void repeat(int code) {
    Token<Symbol> label = tokens.current();
    Supplier<OptionalInt> target = values.address();
    tokens.require(Symbol.COMMA);
    int word = code | values.register(Names.Use.REGISTER) << 6;
    int next = image.location() + 2;
    image.emit(() -> word | repeatOffset(label, wordsAhead(target, next)), label.span());
  }

  private int repeatOffset(Token<Symbol> label, int words) {
    if (words > 0 || -words > LONGEST_REPEAT) {
      String reach = "repeat only goes back, by at most " + LONGEST_REPEAT + " words";
      diagnostics.reportIfFirstOnLine(
          OUT_OF_RANGE.at(label.span(), distance(label, words) + ", but " + reach));
    }
    return -words & LONGEST_REPEAT;
  }

  private static int wordsAhead(Supplier<OptionalInt> target, int next) {
    return (target.get().orElse(next) - next) / 2;
  }

  private static String distance(Token<Symbol> label, int words) {
    String unit = Math.abs(words) == 1 ? " word " : " words ";
    return Tokens.describe(label)
        + " is "
        + Math.abs(words)
        + unit
        + (words < 0 ? "back" : "ahead");
  }

  private void pop(int code, Span span) {
    Token<Symbol> count = tokens.current();
    int words = (short) values.constant().orElse(1);
    if (words < 1) {
      diagnostics.reportIfFirstOnLine(
          OUT_OF_RANGE.at(count.span(), "pop removes at least 1 word, not " + words));
    } else if (words == 1) {
      emit(code | stackPointer(span), span);
    } else {
      emit(ADD_IMMEDIATE | stackPointer(span), span);
      image.emit(2 * words, span);
    }
  }

  private int stackPointer(Span instruction) {
    Optional<Entity> symbol = names.find("sp");
    String need = "push and pop use the register named 'sp'";
    if (symbol.isEmpty()) {
      diagnostics.reportIfFirstOnLine(
          UNDECLARED_NAME
              .at(instruction, need + ", which has not been declared yet")
              .withHelp(Names.registerHelp("sp")));
    } else if (symbol.get().sort() == Entity.Sort.REGISTER) {
      return symbol.get().value();
    } else if (symbol.get().sort() != Entity.Sort.UNKNOWN) {
      String particulars = need + ", but that is " + symbol.get().sort().description();
      diagnostics.reportIfFirstOnLine(
          INVALID_NAME_KIND
              .at(instruction, particulars)
              .withNote(symbol.get().span(), "its declaration"));
    }
    return 0;
  }

  private void emit(int word, Span span, Operand... itsOperands) {
    image.emit(word, span);
    for (Operand operand : itsOperands) {
      operand.extraWord().ifPresent(extra -> image.emit(extra, span));
    }
  }
}
