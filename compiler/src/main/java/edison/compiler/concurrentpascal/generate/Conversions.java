package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Cells;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.FrameLayout;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import edison.vm.symbols.Variable.Role;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The functions that UNIV needs where two types spread their bytes differently over words. Each
 * takes its argument apart into bytes, low byte first, and puts its result together from those.
 */
final class Conversions {

  private static final int SIGN_BIT = 0x80;

  private record Pair(Cells from, Cells to) {}

  private record Function(Label entry, Span firstUse) {}

  /** A run of words, and where it and its bytes begin in the function's frame. */
  private record Stretch(Cells.Run run, Slot counter, Slot firstWord, Slot firstByte, Span span) {}

  private final CodeBuilder code;
  private final Map<Pair, Function> functions = new LinkedHashMap<>();

  Conversions(CodeBuilder code) {
    this.code = code;
  }

  Label entry(Cells from, Cells to, Span use) {
    return functions
        .computeIfAbsent(new Pair(from, to), pair -> new Function(new Label(), use))
        .entry();
  }

  /** Emits the functions that have been asked for. */
  void emitAll() {
    functions.forEach(this::emit);
  }

  private void emit(Pair pair, Function function) {
    Span span = function.firstUse();
    FrameLayout layout = new FrameLayout(RoutineFrame.OUTERMOST + 1, pair.from().words());
    Slot result = layout.allocate(Role.RESULT, pair.to().words());
    Slot argument = layout.allocate(Role.PARAMETER, pair.from().words());
    Slot counter = layout.allocate(Role.LOCAL, 1);
    Slot bytes = layout.allocate(Role.LOCAL, pair.from().bytes());
    code.beginProcedure(layout, function.entry(), Step.Kind.LINK, span);
    forEachWord(pair.from(), counter, argument, bytes, span, this::takeApart);
    forEachWord(pair.to(), counter, result, bytes, span, this::putTogether);
    code.endProcedure("UNIV", span);
  }

  private void forEachWord(
      Cells cells, Slot counter, Slot words, Slot bytes, Span span, Consumer<Stretch> body) {
    Slot firstWord = words;
    Slot firstByte = bytes;
    for (Cells.Run run : cells.runs()) {
      Stretch stretch = new Stretch(run, counter, firstWord, firstByte, span);
      code.count(counter, run.words(), span, () -> body.accept(stretch));
      firstWord = firstWord.plus(run.words());
      firstByte = firstByte.plus(run.words() * run.kind().bytes());
    }
  }

  private void takeApart(Stretch stretch) {
    for (int number = 0; number < stretch.run().kind().bytes(); number++) {
      byteAddress(stretch, number);
      element(stretch, stretch.firstWord(), 1);
      code.load(1);
      code.constant(Byte.SIZE * number);
      code.emit(WideOpcode.SHIFTRIGHT, stretch.span());
      code.constant(0xFF);
      code.emit(Opcode.AND);
      code.store(1);
    }
  }

  private void putTogether(Stretch stretch) {
    Cells.Kind kind = stretch.run().kind();
    element(stretch, stretch.firstWord(), 1);
    byteAddress(stretch, kind.bytes() - 1);
    code.load(1);
    if (kind == Cells.Kind.ORDINAL) {
      code.constant(SIGN_BIT);
      code.emit(WideOpcode.XOR, stretch.span());
      code.constant(SIGN_BIT);
      code.emit(Opcode.SUBTRACT, stretch.span());
    }
    for (int number = kind.bytes() - 2; number >= 0; number--) {
      code.constant(Byte.SIZE);
      code.emit(WideOpcode.SHIFTLEFT, stretch.span());
      byteAddress(stretch, number);
      code.load(1);
      code.emit(Opcode.OR);
    }
    code.store(1);
  }

  private void byteAddress(Stretch stretch, int number) {
    element(stretch, stretch.firstByte().plus(number), stretch.run().kind().bytes());
  }

  private void element(Stretch stretch, Slot first, int stride) {
    code.address(first);
    code.load(stretch.counter());
    code.index(0, stretch.run().words() - 1, stride, stretch.span());
  }
}
