package edison.compiler.alva;

import static edison.compiler.alva.ErrorClass.INVALID_SYNTAX;

import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import java.util.Optional;
import java.util.function.IntSupplier;

/** Parses an operand into its addressing mode. */
final class OperandParser {
  // A mode's deferred twin, one more st[...], is 010 higher.
  private static final int DEFERRED = 010;
  private static final int INCREMENT = 020;
  private static final int DECREMENT = 040;
  private static final int INDEXED = 060;
  private static final int IMMEDIATE = 027;
  private static final int ABSOLUTE = 037;

  /**
   * An operand.
   *
   * @param field the six bits of mode and register
   * @param extraWord what follows the instruction's word
   */
  record Operand(int field, Optional<IntSupplier> extraWord) {
    Operand(int field) {
      this(field, Optional.empty());
    }

    Operand(int field, IntSupplier extraWord) {
      this(field, Optional.of(extraWord));
    }
  }

  private final Tokens tokens;
  private final Names names;
  private final ValueParser values;

  OperandParser(Tokens tokens, Names names, ValueParser values) {
    this.tokens = tokens;
    this.names = names;
    this.values = values;
  }

  Operand source() {
    if (tokens.at(Symbol.ST) || names.isRegister(tokens.current())) {
      return destination();
    } else if (tokens.accept(Symbol.MINUS)) {
      return new Operand(IMMEDIATE, values.negatedValue());
    }
    tokens.accept(Symbol.PLUS);
    return new Operand(IMMEDIATE, values.value());
  }

  Operand destination() {
    if (tokens.at(Symbol.NAME)) {
      return new Operand(values.register(Names.Use.DESTINATION));
    } else if (tokens.at(Symbol.NUMERAL) || tokens.at(Symbol.STRING)) {
      throw new SyntaxError(
          INVALID_SYNTAX
              .at(tokens.current().span(), "a constant cannot be the last operand")
              .withHelp("the source comes first, and the destination last"));
    } else if (!tokens.accept(Symbol.ST)) {
      throw tokens.missing("a register or st[...]");
    }
    tokens.require(Symbol.LEFT_BRACKET);
    Operand operand = tokens.accept(Symbol.ST) ? indirect() : direct();
    tokens.require(Symbol.RIGHT_BRACKET);
    return operand;
  }

  private Operand direct() {
    if (!tokens.at(Symbol.NAME)) {
      return new Operand(ABSOLUTE, values.value());
    }
    Token<Symbol> name = tokens.take();
    if (!isAtSign() && !names.isRegister(name)) {
      return new Operand(ABSOLUTE, values.valueOf(name));
    }
    int register = values.known(name, Names.Use.REGISTER).orElse(0);
    return isAtSign() ? steppedOrIndexed(register) : new Operand(DEFERRED | register);
  }

  private Operand indirect() {
    tokens.require(Symbol.LEFT_BRACKET);
    Token<Symbol> first = tokens.take();
    if (first.symbol() != Symbol.NAME || !isAtSign()) {
      throw new SyntaxError(
          INVALID_SYNTAX
              .at(first.span(), "the PDP-11 has no such indirect mode")
              .withHelp(
                  "there are st[st[r+]], st[st[r-]] and st[st[r+value]], such as st[st[r+0]]"));
    }
    Operand inner = steppedOrIndexed(values.known(first, Names.Use.REGISTER).orElse(0));
    tokens.require(Symbol.RIGHT_BRACKET);
    return new Operand(inner.field() | DEFERRED, inner.extraWord());
  }

  private Operand steppedOrIndexed(int register) {
    boolean minus = tokens.take().is(Symbol.MINUS);
    if (tokens.at(Symbol.RIGHT_BRACKET)) {
      return new Operand((minus ? DECREMENT : INCREMENT) | register);
    }
    return new Operand(INDEXED | register, minus ? values.negatedValue() : values.value());
  }

  private boolean isAtSign() {
    return tokens.at(Symbol.PLUS) || tokens.at(Symbol.MINUS);
  }
}
