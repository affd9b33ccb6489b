package edison.compiler.occam.generate;

import edison.compiler.emit.Label;
import edison.compiler.occam.generate.Frame.Slot;
import edison.compiler.occam.generate.Replicators.Range;
import edison.compiler.occam.syntax.Statement;
import edison.compiler.occam.syntax.Statement.Alternative;
import edison.compiler.occam.syntax.Statement.Guard;
import edison.compiler.occam.syntax.Statement.Guarded;
import edison.compiler.occam.syntax.Statement.Replicator;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The code of one ALT, with those nested in it. It goes through the guards twice: first to number
 * and enable them, and then, having been told the number of a ready one, to count down to that. The
 * indices of its replicators then have the values that belong to the chosen guard.
 */
final class Alternation {
  private final Assembly out;
  private final Expressions expressions;
  private final Conditions conditions;
  private final Replicators replicators;
  private final Consumer<Statement> processes;
  private final Slot number;
  private final Label end = new Label();
  private final List<Span> guards = new ArrayList<>();

  /** The replicators that are inside no other, and so need not be evaluated again. */
  private final IdentityHashMap<Replicator, Range> ranges = new IdentityHashMap<>();

  Alternation(
      Assembly out,
      Expressions expressions,
      Conditions conditions,
      Replicators replicators,
      Consumer<Statement> processes) {
    this.out = out;
    this.expressions = expressions;
    this.conditions = conditions;
    this.replicators = replicators;
    this.processes = processes;
    this.number = out.frame().temporary();
  }

  void generate(Alternative alternative) {
    Span head = out.firstLineOf(alternative.span());
    Label start = out.code.here();
    out.tables.step(Step.Kind.LINK, head);
    out.store(number, () -> out.constant(0));
    visit(alternative, false, this::enable);
    out.tables.step(Step.Kind.STATEMENT, head);
    out.store(number, () -> out.emit(WideOpcode.ALT, head, alternative.prioritised() ? 1 : 0));
    out.tables.waiting(start, head, guards);
    visit(alternative, false, this::select);
    out.code.place(end);
  }

  private void visit(Guarded guarded, boolean replicated, Consumer<Guard> action) {
    if (guarded instanceof Guard guard) {
      action.accept(guard);
    } else if (guarded instanceof Alternative nested) {
      Optional<Replicator> replicator = nested.components().replicator();
      boolean inLoop = replicated || replicator.isPresent();
      Runnable members =
          () -> nested.components().members().forEach(member -> visit(member, inLoop, action));
      if (replicator.isEmpty()) {
        members.run();
      } else if (replicated) {
        replicators.loop(replicators.evaluate(replicator.get()), members);
      } else {
        replicators.loop(ranges.computeIfAbsent(replicator.get(), replicators::evaluate), members);
      }
    }
  }

  private void enable(Guard guard) {
    Label disabled = new Label();
    guards.add(guard.span());
    out.tables.step(Step.Kind.GUARD, guard.span());
    guard.condition().ifPresent(condition -> conditions.jumpIf(condition, false, disabled));
    WideOpcode opcode = WideOpcode.ENABLESKIP;
    if (guard.event() instanceof Statement.Input input) {
      expressions.prepare(input.channel());
      expressions.place(input.channel());
      opcode = WideOpcode.ENABLE;
    } else if (guard.event() instanceof Statement.Wait wait) {
      expressions.prepare(wait.time());
      expressions.value(wait.time());
      opcode = WideOpcode.ENABLEAFTER;
    }
    out.load(number);
    out.emit(opcode, guard.span());
    out.code.place(disabled);
    out.increase(number, 1, guard.span());
  }

  private void select(Guard guard) {
    Label other = new Label();
    out.tables.step(Step.Kind.LINK, guard.span());
    out.load(number);
    out.constant(0);
    out.code.emit(Opcode.EQUAL, Frame.WORD);
    out.code.emit(Opcode.DO, other);
    if (guard.event() instanceof Statement.Input) {
      processes.accept(guard.event());
    }
    processes.accept(guard.body());
    out.jump(end, guard.span());
    out.code.place(other);
    out.increase(number, -1, guard.span());
  }
}
