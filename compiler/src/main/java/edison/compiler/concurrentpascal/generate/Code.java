package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.emit.DebugTables;
import edison.compiler.emit.Emitter;
import edison.compiler.emit.Label;
import edison.compiler.emit.WideEmitter;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.HashMap;
import java.util.Map;

/** The code of one program so far. Lengths and places are given to it in words. */
final class Code {
  /** The links between the parameters and the variables of a frame. */
  static final int LINK_WORDS = 5;

  final Emitter plain = new Emitter();
  final WideEmitter wide = new WideEmitter(plain);
  final Shapes shapes = new Shapes();
  final DebugTables tables;
  private final SourceText source;
  private final Map<Routine, Label> entries = new HashMap<>();

  Code(SourceText source) {
    this.source = source;
    this.tables = new DebugTables(source, plain);
  }

  int line(Span span) {
    return source.line(span.start());
  }

  Label entry(Routine routine) {
    return entries.computeIfAbsent(routine, unused -> new Label());
  }

  void emit(WideOpcode opcode, Span span, int... operands) {
    wide.emit(opcode, line(span), operands);
  }

  void beginProcedure(int parameterWords, int variableWords, Span span) {
    plain.emit(Opcode.PROCEDURE, 2 * parameterWords, 2 * variableWords, 0, line(span));
  }

  void constant(int value) {
    plain.emit(Opcode.CONSTANT, value);
  }

  /** Pushes the address of a word of the current frame. */
  void local(int place) {
    plain.address(0, 2 * place);
  }

  /** Pushes a word of the current frame. */
  void localValue(int place) {
    local(place);
    load(1);
  }

  /** Stores what some code computes in a word of the current frame. */
  void setLocal(int place, Runnable value) {
    local(place);
    value.run();
    store(1);
  }

  void increment(int place, Span span) {
    setLocal(
        place,
        () -> {
          localValue(place);
          constant(1);
          plain.emit(Opcode.ADD, line(span));
        });
  }

  void field(int offset) {
    plain.emit(Opcode.FIELD, 2 * offset);
  }

  void index(int lower, int upper, int elementWords, Span span) {
    plain.emit(Opcode.INDEX, lower, upper, 2 * elementWords, line(span));
  }

  void load(int words) {
    plain.emit(Opcode.VALUE, 2 * words);
  }

  void store(int words) {
    plain.emit(Opcode.ASSIGN, 2 * words);
  }

  /** Replaces the top word by whether it is a given value. */
  void equalTo(int value) {
    constant(value);
    plain.emit(Opcode.EQUAL, 2);
  }

  /** Takes a word, and runs some code only if that is true. */
  void ifTrue(Runnable then) {
    Label behind = new Label();
    plain.emit(Opcode.DO, behind);
    then.run();
    plain.place(behind);
  }

  /** A jump between the parts of a statement, at which a debugger does not stop. */
  void link(Label target, Span span) {
    tables.step(Step.Kind.LINK, span);
    plain.emit(Opcode.ELSE, target);
  }
}
