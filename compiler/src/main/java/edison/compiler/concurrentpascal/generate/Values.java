package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Ordinal;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.model.Type;
import edison.compiler.concurrentpascal.model.Value;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;

/** The code that pushes values, addresses and arguments in one routine. */
final class Values {
  private final Code code;
  private final Frame frame;
  private final Conversions conversions;
  private final Operations operations;

  Values(Code code, Frame frame, Conversions conversions) {
    this.code = code;
    this.frame = frame;
    this.conversions = conversions;
    this.operations = new Operations(code);
  }

  void push(Value value) {
    if (value instanceof Value.Whole whole) {
      code.constant(whole.value());
    } else if (value instanceof Value.Real real) {
      code.wide.real(real.value(), code.line(real.span()));
    } else if (value instanceof Value.Text text) {
      text.characters().chars().forEach(code::constant);
    } else if (value instanceof Value.Place place) {
      pushAddress(place);
      code.load(place.type().words());
    } else if (value instanceof Value.Members set) {
      set.members().forEach(this::push);
      code.plain.emit(Opcode.CONSTRUCT, set.members().size(), code.line(set.span()));
    } else if (value instanceof Value.Unary unary) {
      push(unary.operand());
      operations.apply(unary);
    } else if (value instanceof Value.Binary binary) {
      push(binary.left());
      operations.apply(binary, () -> push(binary.right()));
    } else if (value instanceof Value.Call call) {
      code.plain.emit(Opcode.VALSPACE, 2 * call.type().words());
      call(call);
    } else {
      standardFunction((Value.StandardCall) value);
    }
  }

  void pushAddress(Value value) {
    if (value instanceof Value.Named named) {
      frame.pushAddress(named.variable());
    } else if (value instanceof Value.Viewed viewed) {
      frame.pushAddress(viewed.copy());
    } else if (value instanceof Value.Part part) {
      pushAddress(part.whole());
      if (part.whole().type() instanceof SystemType) {
        checkInitialized(part.span());
      }
      code.field(part.offset());
    } else {
      Value.Element element = (Value.Element) value;
      Ordinal index = element.arrayType().index();
      pushAddress(element.array());
      push(element.index());
      code.index(index.lower(), index.upper(), element.type().words(), element.span());
    }
  }

  /**
   * Keeps the address of a component on the stack; indexing by the checked word drops that word.
   */
  private void checkInitialized(Span span) {
    code.emit(WideOpcode.DUPLICATE, span, 1);
    code.load(1);
    code.wide.check(
        1,
        1,
        Violation.INITIALIZATION_ERROR,
        "this component is used before its INIT",
        code.line(span));
    code.index(1, 1, 1, span);
  }

  void call(Value.Call call) {
    if (call.component().isPresent()) {
      pushAddress(call.component().get());
      checkInitialized(call.span());
    } else if (frame.takesComponent(call.routine())) {
      frame.pushComponent();
    }
    pushArguments(call);
    code.plain.call(
        frame.stepsOut(), code.entry(call.routine()), frame.argumentWords(call.routine()));
  }

  void pushArguments(Value.Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Routine.Formal formal = call.routine().formals().get(i);
      Value argument = call.arguments().get(i);
      Type wanted = formal.variable().type();
      if (formal.variable().isReference()) {
        pushAddress(argument);
      } else if (formal.universal()) {
        pushAs(wanted, argument, call.span());
      } else if (wanted.isString()) {
        pushString(argument, wanted.words());
      } else {
        push(argument);
        if (wanted instanceof Ordinal range && !surelyFits(argument, range)) {
          String particulars = "the argument # is outside " + range.lower() + ".." + range.upper();
          code.wide.check(
              range.lower(),
              range.upper(),
              Violation.RANGE_ERROR,
              particulars,
              code.line(call.span()));
        }
      }
    }
  }

  private static boolean surelyFits(Value argument, Ordinal range) {
    return argument instanceof Value.Whole whole
        ? range.lower() <= whole.value() && whole.value() <= range.upper()
        : range.count() == Ordinal.INTEGER.count();
  }

  /** Pushes the value of another type that has the same bytes. */
  void pushAs(Type wanted, Value value, Span span) {
    var from = value.type().measure().cells();
    var to = wanted.measure().cells();
    if (from.equals(to)) {
      push(value);
    } else {
      code.plain.emit(Opcode.VALSPACE, 2 * wanted.words());
      push(value);
      code.plain.call(frame.stepsOut(), conversions.entry(from, to, span), value.type().words());
    }
  }

  /** Cuts a string to a length, or fills it with spaces. */
  private void pushString(Value string, int length) {
    int given = Math.min(length, string.type().words());
    if (string instanceof Value.Text text) {
      text.characters().chars().limit(given).forEach(code::constant);
    } else {
      pushAddress(string);
      code.load(given);
    }
    if (given < length) {
      code.plain.emit(Opcode.BLANK, length - given);
    }
  }

  private void standardFunction(Value.StandardCall call) {
    Span span = call.span();
    call.arguments().forEach(this::push);
    switch (call.routine()) {
      case ORD, CHR -> {}
      case ABS ->
          code.emit(call.type() == Type.Basic.REAL ? WideOpcode.REALABS : WideOpcode.ABS, span);
      case CONV -> code.emit(WideOpcode.FLOAT, span);
      case TRUNC -> code.emit(WideOpcode.TRUNC, span);
      case SUCC -> add(1, span);
      case PRED -> add(-1, span);
      case EMPTY -> code.equalTo(0);
      case REALTIME -> {
        code.emit(WideOpcode.SECONDS, span);
        code.wide.check(
            0,
            Ordinal.INTEGER.upper(),
            Violation.OVERFLOW_ERROR,
            "a REALTIME of # seconds is too large for an integer",
            code.line(span));
      }
      case ATTRIBUTE -> {
        // Attribute 0 is the caller's number, and the others are 0.
        code.equalTo(0);
        code.emit(WideOpcode.SERIAL, span);
        add(1, span);
        code.plain.emit(Opcode.MULTIPLY, code.line(span));
      }
      default -> throw new IllegalArgumentException(call.routine() + " is no function");
    }
  }

  void add(int amount, Span span) {
    code.constant(amount);
    code.plain.emit(Opcode.ADD, code.line(span));
  }
}
