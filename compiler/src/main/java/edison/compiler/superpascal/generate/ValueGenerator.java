package edison.compiler.superpascal.generate;

import edison.compiler.emit.Emitter;
import edison.compiler.emit.Label;
import edison.compiler.emit.WideEmitter;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Frame;
import edison.compiler.superpascal.model.Routine;
import edison.compiler.superpascal.model.Type;
import edison.compiler.superpascal.model.Value;
import edison.compiler.superpascal.model.Value.Place;
import edison.compiler.superpascal.model.Variable;
import edison.compiler.superpascal.syntax.Symbol;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Emits the code of expressions, variables and calls. */
final class ValueGenerator {
  private static final int WORD = 2;

  private final SourceText source;
  private final Emitter code;
  private final WideEmitter wide;
  private final Map<Frame, Label> entries = new HashMap<>();

  /** The frame in which the code runs, and the statement that it belongs to. */
  private Frame frame;

  private Span statement;

  /** The words of the operands on the stack, and the first statement that has too many. */
  private long pending;

  private Optional<Span> tooLarge = Optional.empty();

  ValueGenerator(SourceText source, Emitter code, WideEmitter wide) {
    this.source = source;
    this.code = code;
    this.wide = wide;
  }

  static int bytes(int words) {
    return WORD * words;
  }

  void runIn(Frame running) {
    frame = running;
  }

  void begin(Span where) {
    statement = where;
    pending = 0;
  }

  Optional<Span> tooLarge() {
    return tooLarge;
  }

  int line(Span span) {
    return source.line(span.start());
  }

  Label entry(Frame of) {
    return entries.computeIfAbsent(of, unknown -> new Label());
  }

  /** Adds an instruction that belongs to the line on which its statement begins. */
  void emit(WideOpcode opcode, int... operands) {
    wide.emit(opcode, line(statement), operands);
  }

  void constant(int number) {
    code.emit(Opcode.CONSTANT, number);
  }

  void assign(Type type) {
    code.emit(Opcode.ASSIGN, bytes(type.words()));
  }

  /** Pushes characters, with null characters behind them up to a length. */
  void text(String characters, int length) {
    emit(WideOpcode.DATA, Arrays.copyOf(characters.chars().toArray(), length));
    code.emit(Opcode.VALUE, bytes(length));
  }

  void address(Place place) {
    if (place instanceof Value.Entire entire) {
      Variable variable = entire.entire();
      code.address(frame.level() - variable.frame().level(), bytes(variable.displacement()));
      if (variable.isReference()) {
        code.emit(Opcode.VALUE, WORD);
      }
    } else if (place instanceof Value.Element element) {
      Type.ArrayOf form = element.form();
      address(element.array());
      value(element.index());
      code.emit(
          Opcode.INDEX,
          form.lower(),
          form.upper(),
          bytes(form.element().words()),
          line(element.at()));
    } else if (place instanceof Value.Part part) {
      address(part.record());
      code.emit(Opcode.FIELD, bytes(part.field().offset()));
    }
  }

  void value(Value value) {
    long before = pending;
    if (value instanceof Value.Ordinal ordinal) {
      constant(ordinal.number());
    } else if (value instanceof Value.Real real) {
      wide.real(real.number(), line(statement));
    } else if (value instanceof Value.Text text) {
      text(text.characters(), Type.STRING.words());
    } else if (value instanceof Place place) {
      address(place);
      code.emit(Opcode.VALUE, bytes(place.type().words()));
    } else if (value instanceof Value.Converted converted) {
      value(converted.integer());
      emit(WideOpcode.FLOAT);
    } else if (value instanceof Value.Negation negation) {
      negation(negation);
    } else if (value instanceof Value.Operation operation) {
      operation(operation);
    } else if (value instanceof Value.RequiredCall call) {
      requiredCall(call);
    } else if (value instanceof Value.Call call) {
      code.emit(Opcode.VALSPACE, bytes(call.type().words()));
      pending += call.type().words();
      call(call);
    }
    pending = before + value.type().words();
    if (pending > 2L * WideEmitter.MAX_WORDS && tooLarge.isEmpty()) {
      tooLarge = Optional.of(statement);
    }
  }

  void call(Value.Call call) {
    Routine routine = call.routine();
    for (int index = 0; index < call.arguments().size(); index++) {
      if (routine.parameters().get(index).isReference()) {
        address((Place) call.arguments().get(index));
      } else {
        value(call.arguments().get(index));
      }
    }
    Frame callee = routine.frame();
    code.call(frame.level() + 1 - callee.level(), entry(callee), callee.parameterWords());
  }

  private void negation(Value.Negation negation) {
    value(negation.operand());
    if (negation.type() == Type.BOOLEAN) {
      code.emit(Opcode.NOT);
    } else if (negation.type() == Type.REAL) {
      emit(WideOpcode.REALMINUS);
    } else {
      code.emit(Opcode.MINUS, line(negation.at()));
    }
  }

  private void operation(Value.Operation operation) {
    Type type = operation.left().type();
    Symbol operator = operation.operator();
    int line = line(operation.at());
    value(operation.left());
    value(operation.right());
    if (type == Type.REAL) {
      realOperator(operator, line);
    } else if (type == Type.STRING && operator != Symbol.EQUAL && operator != Symbol.NOT_EQUAL) {
      emit(WideOpcode.COMPARE, type.words());
      constant(0);
      operator(operator, Type.INTEGER, line);
    } else {
      operator(operator, type, line);
    }
  }

  private void operator(Symbol operator, Type type, int line) {
    switch (operator) {
      case PLUS -> code.emit(Opcode.ADD, line);
      case MINUS -> code.emit(Opcode.SUBTRACT, line);
      case STAR -> code.emit(Opcode.MULTIPLY, line);
      case DIV -> code.emit(Opcode.DIVIDE, line);
      case MOD -> wide.emit(WideOpcode.FLOORMOD, line);
      case AND -> code.emit(Opcode.AND);
      case OR -> code.emit(Opcode.OR);
      case EQUAL, NOT_EQUAL -> wide.equality(type.shape(), operator == Symbol.EQUAL, line);
      case LESS -> code.emit(Opcode.LESS);
      case NOT_LESS -> code.emit(Opcode.NOTLESS);
      case GREATER -> code.emit(Opcode.GREATER);
      default -> code.emit(Opcode.NOTGREATER);
    }
  }

  private void realOperator(Symbol operator, int line) {
    WideOpcode opcode =
        switch (operator) {
          case PLUS -> WideOpcode.REALADD;
          case MINUS -> WideOpcode.REALSUBTRACT;
          case STAR -> WideOpcode.REALMULTIPLY;
          case SLASH -> WideOpcode.REALDIVIDE;
          case LESS, NOT_LESS -> WideOpcode.REALLESS;
          case GREATER, NOT_GREATER -> WideOpcode.REALGREATER;
          default -> WideOpcode.REALEQUAL;
        };
    wide.emit(opcode, line);
    if (operator == Symbol.NOT_LESS
        || operator == Symbol.NOT_GREATER
        || operator == Symbol.NOT_EQUAL) {
      code.emit(Opcode.NOT);
    }
  }

  private void requiredCall(Value.RequiredCall call) {
    int line = line(call.at());
    Type type = call.type();
    call.arguments().forEach(this::value);
    switch (call.function()) {
      case ORD -> {}
      case CHR -> requireWithin(type, "chr(#) is no character", line);
      case SUCC ->
          step(Opcode.ADD, type, "the last value of " + type.name() + " has no successor", line);
      case PRED ->
          step(
              Opcode.SUBTRACT,
              type,
              "the first value of " + type.name() + " has no predecessor",
              line);
      case ODD -> {
        constant(1);
        code.emit(Opcode.AND);
      }
      case ABS -> wide.emit(type == Type.REAL ? WideOpcode.REALABS : WideOpcode.ABS, line);
      case SQR -> square(type, line);
      case EOF -> {
        wide.emit(WideOpcode.PEEK, line);
        constant(0);
        code.emit(Opcode.LESS);
      }
      case EOLN -> wide.emit(WideOpcode.ENDOFLINE, line);
      // Each of the other functions is an instruction of the same name.
      default -> wide.emit(WideOpcode.valueOf(call.function().name()), line);
    }
  }

  private void step(Opcode opcode, Type type, String particulars, int line) {
    constant(1);
    code.emit(opcode, line);
    if (type != Type.INTEGER) {
      requireWithin(type, particulars, line);
    }
  }

  private void requireWithin(Type type, String particulars, int line) {
    Type.Ordinal range = (Type.Ordinal) type.form();
    wide.check(range.least(), range.greatest(), Violation.RANGE_ERROR, particulars, line);
  }

  private void square(Type type, int line) {
    wide.emit(WideOpcode.DUPLICATE, line, type.words());
    if (type == Type.REAL) {
      wide.emit(WideOpcode.REALMULTIPLY, line);
    } else {
      code.emit(Opcode.MULTIPLY, line);
    }
  }
}
