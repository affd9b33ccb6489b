package edison.compiler.superpascal.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.pascal.generate.Frames;
import edison.compiler.pascal.generate.ValueGenerator;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.OwnValue;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.Routine;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.Arrays;
import java.util.Optional;

/** The code of SuperPascal's strings, conversions and calls. */
final class Values extends ValueGenerator {
  /** The most words that the operands of one statement may take. */
  static final int MAX_PENDING = 2 * CodeBuilder.MAX_WORDS;

  /** The words of the operands on the stack, and the first statement that has too many. */
  private long pending;

  private Optional<Span> tooLarge = Optional.empty();

  Values(CodeBuilder code, Frames frames) {
    super(code, frames);
  }

  Optional<Span> tooLarge() {
    return tooLarge;
  }

  @Override
  public void step(Step.Kind kind, Span where) {
    super.step(kind, where);
    clearStack();
  }

  /** Notes that the operands so far have been used up. */
  void clearStack() {
    pending = 0;
  }

  @Override
  public void push(Value value) {
    long before = pending;
    super.push(value);
    pending = before + value.type().words();
    if (pending > MAX_PENDING && tooLarge.isEmpty()) {
      tooLarge = Optional.of(statement());
    }
  }

  /** Adds an instruction that belongs to the line on which its statement begins. */
  void emit(WideOpcode opcode, int... operands) {
    code.emit(opcode, statement(), operands);
  }

  @Override
  protected Span placeOfUnfailing(Span operator) {
    return statement();
  }

  @Override
  protected void modulo(Span operator) {
    code.emit(WideOpcode.FLOORMOD, operator);
  }

  @Override
  protected void pushText(Value.Text text) {
    pushCharacters(text.characters(), text.type().words());
  }

  /** Pushes characters, with null characters behind them up to a length. */
  void pushCharacters(String characters, int length) {
    emit(WideOpcode.DATA, Arrays.copyOf(characters.chars().toArray(), length));
    code.load(length);
  }

  @Override
  protected void pushOwn(Value.Own value) {
    if (value instanceof OwnValue.Converted converted) {
      push(converted.integer());
      emit(WideOpcode.FLOAT);
    } else if (value instanceof OwnValue.Call call) {
      code.resultSpace(call.type().words());
      pending += call.type().words();
      call(call);
    } else {
      requiredCall((OwnValue.RequiredCall) value);
    }
  }

  void call(OwnValue.Call call) {
    Routine routine = call.routine();
    for (int index = 0; index < call.arguments().size(); index++) {
      if (routine.parameters().get(index).isReference()) {
        pushAddress((Value.Place) call.arguments().get(index));
      } else {
        push(call.arguments().get(index));
      }
    }
    Frame callee = routine.frame();
    code.call(callee.level() - 1, frames.entryOf(callee), (int) callee.parameters().words());
  }

  private void requiredCall(OwnValue.RequiredCall call) {
    Span span = call.span();
    Type type = call.type();
    call.arguments().forEach(this::push);
    switch (call.function()) {
      case ORD -> {}
      case CHR -> requireWithin(type, "chr(#) is no character", span);
      case SUCC ->
          neighbour(
              Opcode.ADD, type, "the last value of " + type.name() + " has no successor", span);
      case PRED ->
          neighbour(
              Opcode.SUBTRACT,
              type,
              "the first value of " + type.name() + " has no predecessor",
              span);
      case ODD -> {
        code.constant(1);
        code.emit(Opcode.AND);
      }
      case ABS -> abs(type, span);
      case SQR -> square(type, span);
      case EOF -> {
        code.emit(WideOpcode.PEEK, span);
        code.constant(0);
        code.emit(Opcode.LESS);
      }
      case EOLN -> code.emit(WideOpcode.ENDOFLINE, span);
      // Each of the other functions is an instruction of the same name.
      default -> code.emit(WideOpcode.valueOf(call.function().name()), span);
    }
  }

  private void neighbour(Opcode opcode, Type type, String particulars, Span span) {
    code.constant(1);
    code.emit(opcode, span);
    if (type != Predefined.INTEGER) {
      requireWithin(type, particulars, span);
    }
  }

  private void requireWithin(Type type, String particulars, Span span) {
    OrdinalType range = (OrdinalType) type;
    code.check(range.lower(), range.upper(), Violation.RANGE_ERROR, particulars, span);
  }

  private void square(Type type, Span span) {
    code.emit(WideOpcode.DUPLICATE, span, type.words());
    if (type.isReal()) {
      code.emit(WideOpcode.REALMULTIPLY, span);
    } else {
      code.emit(Opcode.MULTIPLY, span);
    }
  }
}
