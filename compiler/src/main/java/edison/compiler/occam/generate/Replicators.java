package edison.compiler.occam.generate;

import edison.compiler.emit.Label;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Meanings;
import edison.compiler.occam.generate.Frame.Slot;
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

  private final Assembly out;
  private final Meanings meanings;
  private final Expressions expressions;

  Replicators(Assembly out, Meanings meanings, Expressions expressions) {
    this.out = out;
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
    var range = new Range(replicator, out.frame().temporary(), out.frame().temporary());
    Span head = out.firstLineOf(replicator.extent());
    out.tables.step(Step.Kind.STATEMENT, head);
    expressions.assign(range.first(), replicator.base());
    expressions.assign(range.limit(), replicator.count());
    if (meanings.valueOf(replicator.count()).orElse(-1) < 0) {
      Label counted = new Label();
      out.load(range.limit());
      out.constant(0);
      out.code.emit(Opcode.LESS);
      out.code.emit(Opcode.DO, counted);
      out.store(range.limit(), () -> out.constant(0));
      out.code.place(counted);
    }
    out.store(
        range.limit(),
        () -> {
          out.load(range.limit());
          out.load(range.first());
          out.code.emit(Opcode.ADD, out.line(head));
        });
    return range;
  }

  /** The index may wrap round, so the loop tests for inequality and not for order. */
  void loop(Range range, Runnable body) {
    Span head = out.firstLineOf(range.replicator().extent());
    Slot index = indexOf(range.replicator());
    Label done = new Label();
    out.tables.step(Step.Kind.LINK, head);
    out.store(index, () -> out.load(range.first()));
    Label again = out.code.here();
    out.tables.step(Step.Kind.LINK, head);
    out.load(index);
    out.load(range.limit());
    out.code.emit(Opcode.NOTEQUAL, Frame.WORD);
    out.code.emit(Opcode.DO, done);
    body.run();
    out.tables.step(Step.Kind.LINK, head);
    out.increase(index, 1, head);
    out.code.emit(Opcode.ELSE, again);
    out.code.place(done);
  }

  /** An ALT goes through its replicators twice, with the same index. */
  private Slot indexOf(Replicator replicator) {
    Cell index = (Cell) meanings.of(replicator.index());
    if (!out.isLocated(index)) {
      out.locate(index, out.frame().local(index));
    }
    return out.slotOf(index);
  }
}
