package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Cells;
import edison.compiler.concurrentpascal.model.Measure;
import edison.compiler.concurrentpascal.model.OwnValue;
import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.pascal.generate.Frames;
import edison.compiler.pascal.generate.ValueGenerator;
import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;

/** The code that pushes values, addresses and arguments in one routine. */
final class Values extends ValueGenerator {
  private final RoutineFrame frame;
  private final Conversions conversions;

  Values(CodeBuilder code, Frames frames, RoutineFrame frame, Conversions conversions) {
    super(code, frames);
    this.frame = frame;
    this.conversions = conversions;
  }

  @Override
  protected Span placeOfUnfailing(Span operator) {
    return operator;
  }

  @Override
  protected void modulo(Span operator) {
    code.emit(Opcode.MODULO, operator);
  }

  @Override
  protected void pushText(Value.Text text) {
    text.characters().chars().forEach(code::constant);
  }

  @Override
  protected void pushOwn(Value.Own value) {
    if (value instanceof OwnValue.Members set) {
      set.members().forEach(this::push);
      code.set(set.members().size(), set.span());
    } else if (value instanceof OwnValue.Call call) {
      code.resultSpace(call.type().words());
      call(call);
    } else {
      standardFunction((OwnValue.StandardCall) value);
    }
  }

  @Override
  protected void binary(Value.Binary binary) {
    boolean isEquality =
        binary.operator() == Operator.EQUAL || binary.operator() == Operator.NOT_EQUAL;
    if (binary.left().type() instanceof SetType && !isEquality) {
      onSets(binary);
    } else {
      super.binary(binary);
    }
  }

  /** A contains B if A = A OR B, and lies in B if A - B is empty. */
  private void onSets(Value.Binary binary) {
    push(binary.left());
    if (binary.operator() == Operator.NOT_LESS) {
      code.emit(WideOpcode.DUPLICATE, binary.span(), SetType.WORDS);
    }
    push(binary.right());
    switch (binary.operator()) {
      case OR -> code.emit(Opcode.UNION);
      case AND -> code.emit(Opcode.INTERSECTION);
      case MINUS -> code.emit(Opcode.DIFFERENCE);
      case NOT_LESS -> {
        code.emit(Opcode.UNION);
        code.equal(SetType.WORDS);
      }
      case NOT_GREATER -> {
        code.emit(Opcode.DIFFERENCE);
        code.set(0, binary.span());
        code.equal(SetType.WORDS);
      }
      default -> throw new IllegalArgumentException(binary.operator() + " on sets");
    }
  }

  @Override
  protected void locate(Variable variable) {
    if (frame.isInComponent(variable)) {
      frame.pushComponent();
      code.field(variable.offset());
    } else {
      super.locate(variable);
    }
  }

  @Override
  protected void beforeSelecting(Value.Part part) {
    if (part.whole().type() instanceof SystemType) {
      checkInitialized(part.span());
    }
  }

  /** Pushes the address of an argument that is a variable, or of its converted copy. */
  void pushReference(Value argument) {
    pushAddress(
        argument instanceof OwnValue.Viewed viewed
            ? new Value.Entire(viewed.copy())
            : (Value.Place) argument);
  }

  /**
   * Keeps the address of a component on the stack; indexing by the checked word drops that word.
   */
  private void checkInitialized(Span span) {
    code.emit(WideOpcode.DUPLICATE, span, 1);
    code.load(1);
    code.check(
        1, 1, Violation.INITIALIZATION_ERROR, "this component is used before its INIT", span);
    code.index(1, 1, 1, span);
  }

  void call(OwnValue.Call call) {
    if (call.component().isPresent()) {
      pushAddress(call.component().get());
      checkInitialized(call.span());
    } else if (frame.takesComponent(call.routine())) {
      frame.pushComponent();
    }
    pushArguments(call);
    code.call(
        RoutineFrame.OUTERMOST, frame.entryOf(call.routine()), frame.argumentWords(call.routine()));
  }

  void pushArguments(OwnValue.Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Routine.Formal formal = call.routine().formals().get(i);
      Value argument = call.arguments().get(i);
      Type wanted = formal.variable().type();
      if (formal.variable().isReference()) {
        pushReference(argument);
      } else if (formal.universal()) {
        pushAs(wanted, argument, call.span());
      } else if (Predefined.isString(wanted)) {
        pushString(argument, wanted.words());
      } else {
        push(argument);
        if (wanted instanceof OrdinalType range && !surelyFits(argument, range)) {
          String particulars = "the argument # is outside " + range.lower() + ".." + range.upper();
          code.check(range.lower(), range.upper(), Violation.RANGE_ERROR, particulars, call.span());
        }
      }
    }
  }

  private static boolean surelyFits(Value argument, OrdinalType range) {
    return argument instanceof Value.Ordinal whole
        ? range.lower() <= whole.number() && whole.number() <= range.upper()
        : range.count() == Predefined.INTEGER.count();
  }

  /** Pushes the value of another type that has the same bytes. */
  void pushAs(Type wanted, Value value, Span span) {
    Cells from = Measure.of(value.type()).cells();
    Cells to = Measure.of(wanted).cells();
    if (from.equals(to)) {
      push(value);
    } else {
      code.resultSpace(wanted.words());
      push(value);
      code.call(RoutineFrame.OUTERMOST, conversions.entry(from, to, span), value.type().words());
    }
  }

  /** Cuts a string to a length, or fills it with spaces. */
  private void pushString(Value string, int length) {
    int given = Math.min(length, string.type().words());
    if (string instanceof Value.Text text) {
      text.characters().chars().limit(given).forEach(code::constant);
    } else {
      pushReference(string);
      code.load(given);
    }
    if (given < length) {
      code.emit(Opcode.BLANK, length - given);
    }
  }

  private void standardFunction(OwnValue.StandardCall call) {
    Span span = call.span();
    call.arguments().forEach(this::push);
    switch (call.routine()) {
      case ORD, CHR -> {}
      case ABS -> abs(call.type(), span);
      case CONV -> code.emit(WideOpcode.FLOAT, span);
      case TRUNC -> code.emit(WideOpcode.TRUNC, span);
      case SUCC -> code.add(1, span);
      case PRED -> code.add(-1, span);
      case EMPTY -> code.equalTo(0);
      case REALTIME -> {
        code.emit(WideOpcode.SECONDS, span);
        code.check(
            0,
            Predefined.INTEGER.upper(),
            Violation.OVERFLOW_ERROR,
            "a REALTIME of # seconds is too large for an integer",
            span);
      }
      case ATTRIBUTE -> {
        // Attribute 0 is the caller's number, and the others are 0.
        code.equalTo(0);
        code.emit(WideOpcode.SERIAL, span);
        code.add(1, span);
        code.emit(Opcode.MULTIPLY, span);
      }
      default -> throw new IllegalArgumentException(call.routine() + " is no function");
    }
  }
}
