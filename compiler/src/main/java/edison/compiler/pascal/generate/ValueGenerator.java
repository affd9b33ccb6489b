package edison.compiler.pascal.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;

/** The code that pushes values and addresses. */
public abstract class ValueGenerator {
  protected final CodeBuilder code;
  protected final Frames frames;
  private Span statement;

  protected ValueGenerator(CodeBuilder code, Frames frames) {
    this.code = code;
    this.frames = frames;
  }

  /** Pushes a call's result, or a value of a kind that only this language has. */
  protected abstract void pushOwn(Value.Own value);

  protected abstract void pushText(Value.Text text);

  /** The languages differ on the remainder of a negative number. */
  protected abstract void modulo(Span operator);

  /** The text whose line is given to an operator's instruction that cannot fail. */
  protected abstract Span placeOfUnfailing(Span operator);

  /** Has the address of a record or component on the stack, before a part of it is selected. */
  protected void beforeSelecting(Value.Part part) {}

  /** Pushes the address of a variable's own words. */
  protected void locate(Variable variable) {
    code.address(frames.slotOf(variable));
  }

  /** Begins a step of the debug tables, with no operands on the stack. */
  public void step(Step.Kind kind, Span where) {
    code.step(kind, where);
    statement = where;
  }

  /** The text of the step that is being generated. */
  public final Span statement() {
    return statement;
  }

  public void push(Value value) {
    if (value instanceof Value.Ordinal ordinal) {
      code.constant(ordinal.number());
    } else if (value instanceof Value.Real real) {
      code.real(real.number(), real.span().orElse(statement));
    } else if (value instanceof Value.Text text) {
      pushText(text);
    } else if (value instanceof Value.Place place) {
      pushAddress(place);
      code.load(place.type().words());
    } else if (value instanceof Value.Unary unary) {
      unary(unary);
    } else if (value instanceof Value.Binary binary) {
      binary(binary);
    } else {
      pushOwn((Value.Own) value);
    }
  }

  public final void pushAddress(Value.Place place) {
    if (place instanceof Value.Element element) {
      ArrayType array = element.arrayType();
      pushAddress(element.array());
      push(element.index());
      code.index(array.lower(), array.upper(), element.type().words(), element.span());
    } else if (place instanceof Value.Part part) {
      pushAddress(part.whole());
      beforeSelecting(part);
      code.field(part.offset());
    } else {
      locate(place.entire());
      if (place.entire().isReference()) {
        code.load(1);
      }
    }
  }

  public final void assign(Value.Place target, Value value) {
    pushAddress(target);
    push(value);
    code.store(target.type().words());
  }

  /** Replaces a number by its magnitude. */
  protected final void abs(Type type, Span call) {
    code.emit(type.isReal() ? WideOpcode.REALABS : WideOpcode.ABS, call);
  }

  private void unary(Value.Unary unary) {
    push(unary.operand());
    if (unary.operator() == Operator.NOT) {
      code.emit(Opcode.NOT);
    } else if (unary.type().isReal()) {
      code.emit(WideOpcode.REALMINUS, placeOfUnfailing(unary.span()));
    } else {
      code.emit(Opcode.MINUS, unary.span());
    }
  }

  /** Pushes the result of an operator on ordinals, reals, arrays or records. */
  protected void binary(Value.Binary binary) {
    Type type = binary.left().type();
    Operator operator = binary.operator();
    Span span = binary.span();
    push(binary.left());
    push(binary.right());
    if (type.isReal()) {
      onReals(operator, span);
    } else if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      code.equality(type.shape(), operator == Operator.EQUAL, span);
    } else if (operator == Operator.MOD) {
      modulo(span);
    } else {
      if (type instanceof ArrayType) {
        // Strings have an order: their comparison leaves a number that is then compared with 0.
        code.emit(WideOpcode.COMPARE, placeOfUnfailing(span), type.words());
        code.constant(0);
      }
      code.emit(onWords(operator), span);
    }
  }

  private static Opcode onWords(Operator operator) {
    return switch (operator) {
      case PLUS -> Opcode.ADD;
      case MINUS -> Opcode.SUBTRACT;
      case TIMES -> Opcode.MULTIPLY;
      case DIV -> Opcode.DIVIDE;
      case IN -> Opcode.IN;
      case AND -> Opcode.AND;
      case OR -> Opcode.OR;
      case LESS -> Opcode.LESS;
      case GREATER -> Opcode.GREATER;
      case NOT_LESS -> Opcode.NOTLESS;
      case NOT_GREATER -> Opcode.NOTGREATER;
      default -> throw new IllegalArgumentException(operator + " on words");
    };
  }

  private void onReals(Operator operator, Span span) {
    WideOpcode opcode =
        switch (operator) {
          case PLUS -> WideOpcode.REALADD;
          case MINUS -> WideOpcode.REALSUBTRACT;
          case TIMES -> WideOpcode.REALMULTIPLY;
          case SLASH -> WideOpcode.REALDIVIDE;
          case LESS, NOT_LESS -> WideOpcode.REALLESS;
          case GREATER, NOT_GREATER -> WideOpcode.REALGREATER;
          case EQUAL, NOT_EQUAL -> WideOpcode.REALEQUAL;
          default -> throw new IllegalArgumentException(operator + " on reals");
        };
    code.emit(opcode, span);
    if (operator == Operator.NOT_LESS
        || operator == Operator.NOT_GREATER
        || operator == Operator.NOT_EQUAL) {
      code.emit(Opcode.NOT);
    }
  }
}
