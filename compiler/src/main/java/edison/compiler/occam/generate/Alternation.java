package edison.compiler.occam.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.occam.generate.Replicators.Range;
import edison.compiler.occam.syntax.Statement;
import edison.compiler.occam.syntax.Statement.Alternative;
import edison.compiler.occam.syntax.Statement.Guard;
import edison.compiler.occam.syntax.Statement.Guarded;
import edison.compiler.occam.syntax.Statement.Replicator;
import edison.compiler.source.Span;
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
  private final CodeBuilder code;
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
      CodeBuilder code,
      Expressions expressions,
      Conditions conditions,
      Replicators replicators,
      Consumer<Statement> processes) {
    this.code = code;
    this.expressions = expressions;
    this.conditions = conditions;
    this.replicators = replicators;
    this.processes = processes;
    this.number = code.frame().temporary();
  }

  void generate(Alternative alternative) {
    Span head = code.firstLineOf(alternative.span());
    Label start = code.here();
    code.step(Step.Kind.LINK, head);
    code.storeConstant(number, 0);
    visit(alternative, false, this::enable);
    code.step(Step.Kind.STATEMENT, head);
    code.store(number, () -> code.emit(WideOpcode.ALT, head, alternative.prioritised() ? 1 : 0));
    code.waiting(start, head, guards);
    visit(alternative, false, this::select);
    code.place(end);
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
    code.step(Step.Kind.GUARD, guard.span());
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
    code.load(number);
    code.emit(opcode, guard.span());
    code.place(disabled);
    code.increase(number, 1, guard.span());
  }

  private void select(Guard guard) {

    code.step(Step.Kind.LINK, guard.span());
    code.load(number);
    code.equalTo(0);
    code.ifTrue(
        () -> {
          if (guard.event() instanceof Statement.Input) {
            processes.accept(guard.event());
          }
          processes.accept(guard.body());
          code.link(end, guard.span());
        });
    code.increase(number, -1, guard.span());
  }
}
