package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Cells;
import edison.compiler.emit.Label;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The functions that UNIV needs where two types spread their bytes differently over words. Each
 * takes its argument apart into bytes, low byte first, and puts its result together from those.
 */
final class Conversions {
  private static final int COUNTER = Code.LINK_WORDS;
  private static final int BYTES = COUNTER + 1;
  private static final int SIGN_BIT = 0x80;

  private record Pair(Cells from, Cells to) {}

  private record Function(Label entry, Span firstUse) {}

  /** A run of words, and where it and its bytes begin in the function's frame. */
  private record Stretch(Cells.Run run, int firstWord, int firstByte, Span span) {}

  private final Code code;
  private final Map<Pair, Function> functions = new LinkedHashMap<>();

  Conversions(Code code) {
    this.code = code;
  }

  Label entry(Cells from, Cells to, Span use) {
    return functions
        .computeIfAbsent(new Pair(from, to), pair -> new Function(new Label(), use))
        .entry();
  }

  /** Emits the functions that have been asked for. */
  void emitAll() {
    functions.forEach(
        (pair, function) -> {
          Span span = function.firstUse();
          int argumentWords = pair.from().words();
          code.plain.place(function.entry());
          code.tables.step(Step.Kind.LINK, span);
          code.beginProcedure(argumentWords, 1 + pair.from().bytes(), span);
          forEachWord(pair.from(), -argumentWords, span, this::takeApart);
          forEachWord(pair.to(), -argumentWords - pair.to().words(), span, this::putTogether);
          code.plain.emit(Opcode.ENDPROC);
          code.tables.routine("UNIV", function.entry(), 1, span, List.of());
        });
  }

  private void forEachWord(Cells cells, int start, Span span, Consumer<Stretch> body) {
    int firstWord = start;
    int firstByte = BYTES;
    for (Cells.Run run : cells.runs()) {
      code.setLocal(COUNTER, () -> code.constant(0));
      Label again = code.plain.here();
      body.accept(new Stretch(run, firstWord, firstByte, span));
      code.increment(COUNTER, span);
      code.localValue(COUNTER);
      code.equalTo(run.words());
      code.plain.emit(Opcode.DO, again);
      firstWord += run.words();
      firstByte += run.words() * run.kind().bytes();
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
      code.plain.emit(Opcode.AND);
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
      code.plain.emit(Opcode.SUBTRACT, code.line(stretch.span()));
    }
    for (int number = kind.bytes() - 2; number >= 0; number--) {
      code.constant(Byte.SIZE);
      code.emit(WideOpcode.SHIFTLEFT, stretch.span());
      byteAddress(stretch, number);
      code.load(1);
      code.plain.emit(Opcode.OR);
    }
    code.store(1);
  }

  private void byteAddress(Stretch stretch, int number) {
    element(stretch, stretch.firstByte() + number, stretch.run().kind().bytes());
  }

  private void element(Stretch stretch, int first, int stride) {
    code.local(first);
    code.localValue(COUNTER);
    code.index(0, stretch.run().words() - 1, stride, stretch.span());
  }
}
