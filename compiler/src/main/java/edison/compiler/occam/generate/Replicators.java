package edison.compiler.occam.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Meanings;
import edison.compiler.occam.syntax.Statement.Components;
import edison.compiler.occam.syntax.Statement.Replicator;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.symbols.Step;
import java.util.function.Consumer;

/** The loops that replicators stand for. */
final class Replicators {
  /**
   * A replicator that has been evaluated: the first value of its index, and the one past the last.
   */
  record Range(Replicator replicator, Slot first, Slot limit) {}

  private final CodeBuilder code;
  private final Frames frames;
  private final Meanings meanings;
  private final Expressions expressions;

  Replicators(CodeBuilder code, Frames frames, Meanings meanings, Expressions expressions) {
    this.code = code;
    this.frames = frames;
    this.meanings = meanings;
    this.expressions = expressions;
  }

  /** Generates the components of a construct in order, in a loop if they are replicated. */
  <T> void each(Components<T> components, Consumer<T> generate) {
    Runnable members = () -> components.members().forEach(generate);
    components
        .replicator()
        .ifPresentOrElse(replicator -> loop(evaluate(replicator), members), members);
  }

  Range evaluate(Replicator replicator) {
    var range = new Range(replicator, code.frame().temporary(), code.frame().temporary());
    Span head = code.firstLineOf(replicator.extent());
    code.step(Step.Kind.STATEMENT, head);
    expressions.assign(range.first(), replicator.base());
    expressions.assign(range.limit(), replicator.count());
    if (meanings.valueOf(replicator.count()).orElse(-1) < 0) {

      code.load(range.limit());
      code.constant(0);
      code.emit(Opcode.LESS);
      code.ifTrue(() -> code.storeConstant(range.limit(), 0));
    }
    code.store(
        range.limit(),
        () -> {
          code.load(range.limit());
          code.load(range.first());
          code.emit(Opcode.ADD, head);
        });
    return range;
  }

  /** The index may wrap round, so the loop tests for inequality and not for order. */
  void loop(Range range, Runnable body) {
    Span head = code.firstLineOf(range.replicator().extent());
    Slot index = indexOf(range.replicator());
    Label done = new Label();
    code.step(Step.Kind.LINK, head);
    code.store(index, () -> code.load(range.first()));
    Label again = code.here();
    code.step(Step.Kind.LINK, head);
    code.load(index);
    code.load(range.limit());
    code.notEqual(1);
    code.jumpUnless(done);
    body.run();
    code.step(Step.Kind.LINK, head);
    code.increase(index, 1, head);
    code.jump(again);
    code.place(done);
  }

  /** An ALT goes through its replicators twice, with the same index. */
  private Slot indexOf(Replicator replicator) {
    Cell index = (Cell) meanings.of(replicator.index());
    return frames.isLocated(index) ? frames.slotOf(index) : frames.declare(index);
  }
}
