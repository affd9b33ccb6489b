package edison.compiler.occam.generate;

import edison.compiler.emit.DebugTables;
import edison.compiler.emit.Emitter;
import edison.compiler.emit.Label;
import edison.compiler.emit.WideEmitter;
import edison.compiler.occam.check.Entity;
import edison.compiler.occam.generate.Frame.Slot;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The code so far, the frames that are open, and where each name lies in them. */
final class Assembly {
  final Emitter code = new Emitter();
  final WideEmitter wide = new WideEmitter(code);
  final DebugTables tables;

  private final SourceText source;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Map<Entity, Slot> slots = new HashMap<>();

  Assembly(SourceText source) {
    this.source = source;
    this.tables = new DebugTables(source, code);
  }

  Frame frame() {
    return frames.element();
  }

  Frame openFrame() {
    frames.push(new Frame(frames.size()));
    return frame();
  }

  void closeFrame() {
    frames.pop();
  }

  void locate(Entity entity, Slot slot) {
    slots.put(entity, slot);
  }

  boolean isLocated(Entity entity) {
    return slots.containsKey(entity);
  }

  Slot slotOf(Entity entity) {
    return slots.get(entity);
  }

  /** The static links between the current frame and that of a level. */
  int stepsTo(int level) {
    return frame().level() - level;
  }

  int line(Span span) {
    return source.line(span.start());
  }

  Span firstLineOf(Span span) {
    return new Span(span.start(), Math.min(span.end(), source.lineSpan(line(span)).end()));
  }

  void emit(WideOpcode opcode, Span where, int... operands) {
    wide.emit(opcode, line(where), operands);
  }

  void constant(int value) {
    code.emit(Opcode.CONSTANT, value);
  }

  void address(Slot slot) {
    code.address(stepsTo(slot.level()), slot.displacement());
  }

  void load(Slot slot) {
    address(slot);
    code.emit(Opcode.VALUE, Frame.WORD);
  }

  /** Stores the word that the given code pushes. */
  void store(Slot slot, Runnable word) {
    address(slot);
    word.run();
    code.emit(Opcode.ASSIGN, Frame.WORD);
  }

  void increase(Slot slot, int amount, Span where) {
    store(
        slot,
        () -> {
          load(slot);
          constant(amount);
          code.emit(Opcode.ADD, line(where));
        });
  }

  /** A jump between the parts of a construct. */
  void jump(Label target, Span construct) {
    tables.step(Step.Kind.LINK, construct);
    code.emit(Opcode.ELSE, target);
  }
}
