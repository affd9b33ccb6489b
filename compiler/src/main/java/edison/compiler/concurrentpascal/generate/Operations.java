package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.concurrentpascal.model.Type;
import edison.compiler.concurrentpascal.model.Value;
import edison.compiler.concurrentpascal.syntax.Symbol;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;

/** The instructions for each operator and type of operands. */
final class Operations {
  private final Code code;

  Operations(Code code) {
    this.code = code;
  }

  void apply(Value.Unary unary) {
    if (unary.operator() == Symbol.NOT) {
      code.plain.emit(Opcode.NOT);
    } else if (unary.type() == Type.Basic.REAL) {
      code.emit(WideOpcode.REALMINUS, unary.span());
    } else {
      code.plain.emit(Opcode.MINUS, code.line(unary.span()));
    }
  }

  /** With the left operand on the stack, has the right one pushed and applies the operator. */
  void apply(Value.Binary binary, Runnable right) {
    Type type = binary.left().type();
    Symbol operator = binary.operator();
    Span span = binary.span();
    if (type instanceof SetType && operator == Symbol.NOT_LESS) {
      code.emit(WideOpcode.DUPLICATE, span, SetType.WORDS);
    }
    right.run();
    if (type == Type.Basic.REAL) {
      onReals(operator, span);
    } else if (operator == Symbol.EQUAL || operator == Symbol.NOT_EQUAL) {
      code.wide.equality(code.shapes.shapeOf(type), operator == Symbol.EQUAL, code.line(span));
    } else if (type instanceof SetType) {
      onSets(operator, span);
    } else {
      if (type.isString()) {
        code.emit(WideOpcode.COMPARE, span, type.words());
        code.constant(0);
      }
      onWords(operator, code.line(span));
    }
  }

  private void onWords(Symbol operator, int line) {
    switch (operator) {
      case PLUS -> code.plain.emit(Opcode.ADD, line);
      case MINUS -> code.plain.emit(Opcode.SUBTRACT, line);
      case ASTERISK -> code.plain.emit(Opcode.MULTIPLY, line);
      case DIV -> code.plain.emit(Opcode.DIVIDE, line);
      case MOD -> code.plain.emit(Opcode.MODULO, line);
      case IN -> code.plain.emit(Opcode.IN, line);
      case AND -> code.plain.emit(Opcode.AND);
      case OR -> code.plain.emit(Opcode.OR);
      case LESS -> code.plain.emit(Opcode.LESS);
      case GREATER -> code.plain.emit(Opcode.GREATER);
      case NOT_LESS -> code.plain.emit(Opcode.NOTLESS);
      case NOT_GREATER -> code.plain.emit(Opcode.NOTGREATER);
      default -> throw new IllegalArgumentException(operator + " on words");
    }
  }

  private void onReals(Symbol operator, Span span) {
    WideOpcode opcode =
        switch (operator) {
          case PLUS -> WideOpcode.REALADD;
          case MINUS -> WideOpcode.REALSUBTRACT;
          case ASTERISK -> WideOpcode.REALMULTIPLY;
          case SLASH -> WideOpcode.REALDIVIDE;
          case LESS, NOT_LESS -> WideOpcode.REALLESS;
          case GREATER, NOT_GREATER -> WideOpcode.REALGREATER;
          case EQUAL, NOT_EQUAL -> WideOpcode.REALEQUAL;
          default -> throw new IllegalArgumentException(operator + " on reals");
        };
    code.emit(opcode, span);
    if (operator == Symbol.NOT_LESS
        || operator == Symbol.NOT_GREATER
        || operator == Symbol.NOT_EQUAL) {
      code.plain.emit(Opcode.NOT);
    }
  }

  /** A contains B if A = A OR B, and lies in B if A - B is empty. */
  private void onSets(Symbol operator, Span span) {
    switch (operator) {
      case OR -> code.plain.emit(Opcode.UNION);
      case AND -> code.plain.emit(Opcode.INTERSECTION);
      case MINUS -> code.plain.emit(Opcode.DIFFERENCE);
      case NOT_LESS -> {
        code.plain.emit(Opcode.UNION);
        code.plain.emit(Opcode.EQUAL, 2 * SetType.WORDS);
      }
      case NOT_GREATER -> {
        code.plain.emit(Opcode.DIFFERENCE);
        code.plain.emit(Opcode.CONSTRUCT, 0, code.line(span));
        code.plain.emit(Opcode.EQUAL, 2 * SetType.WORDS);
      }
      default -> throw new IllegalArgumentException(operator + " on sets");
    }
  }
}
