package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Action;
import edison.compiler.concurrentpascal.model.Entity;
import edison.compiler.concurrentpascal.model.Ordinal;
import edison.compiler.concurrentpascal.model.Type;
import edison.compiler.concurrentpascal.model.Value;
import edison.compiler.concurrentpascal.model.Variable;
import edison.compiler.concurrentpascal.syntax.Expression;
import edison.compiler.concurrentpascal.syntax.Statement;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.flow.Flow;
import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Checks the statements of one scope. */
final class Statements {
  /** An editor is offered the parts of a WITH variable only up to this many. */
  private static final int MOST_PARTS_OFFERED = 64;

  private final Scope scope;
  private final Findings findings;
  private final Flow flow;
  private final Expressions expressions;
  private final Designators designators;

  Statements(Scope scope) {
    this.scope = scope;
    findings = scope.findings();
    flow = findings.flow();
    expressions = new Expressions(scope);
    designators = expressions.designators();
  }

  Action check(Statement statement) {
    if (statement instanceof Statement.Sequence sequence) {
      List<Action> actions = new ArrayList<>();
      for (Statement inner : sequence.statements()) {
        actions.add(check(inner));
      }
      return new Action.Sequence(actions);
    } else if (statement instanceof Statement.Assignment assignment) {
      return assignment(assignment);
    } else if (statement instanceof Statement.Call call) {
      return procedureCall(call.call());
    } else if (statement instanceof Statement.Init init) {
      return new Action.Sequence(init.components().stream().map(this::initialization).toList());
    } else if (statement instanceof Statement.If choice) {
      return new Action.If(
          condition(choice.condition()), branch(choice.then()), branch(choice.otherwise()));
    } else if (statement instanceof Statement.Case choice) {
      return caseStatement(choice);
    } else if (statement instanceof Statement.While loop) {
      return looped(() -> new Action.While(condition(loop.condition()), branch(loop.body())));
    } else if (statement instanceof Statement.Repeat loop) {
      return looped(() -> new Action.Repeat(check(loop.body()), condition(loop.condition())));
    } else if (statement instanceof Statement.For loop) {
      return forStatement(loop);
    } else if (statement instanceof Statement.Cycle loop) {
      return looped(() -> new Action.Cycle(check(loop.body()), loop.word()));
    }
    return withStatement((Statement.With) statement);
  }

  private Action branch(Statement statement) {
    flow.enterBranch();
    Action action = check(statement);
    flow.leave();
    return action;
  }

  private Action looped(Supplier<Action> loop) {
    flow.enterLoop();
    Action action = loop.get();
    flow.leave();
    return action;
  }

  private Action assignment(Statement.Assignment assignment) {
    Span span = assignment.target().span();
    Meaning meaning = designators.meaningOf(assignment.target());
    Optional<Value.Place> target =
        functionValue(meaning).or(() -> designators.changeable(meaning, span));
    Type type = target.map(Value::type).orElse(Type.Basic.UNKNOWN);
    if (type.isActive()) {
      findings.error(
          Breach.OPERAND_TYPE, span, type.name() + " is active, so it cannot be assigned");
    }
    flow.enterSource(assignment.value().isDesignator());
    Value value = expressions.valueOfType(type, assignment.value());
    flow.leave();
    target.ifPresent(place -> flow.assign(place.entire(), span));
    return target.isEmpty()
        ? Action.NOTHING
        : new Action.Assign(target.get(), value, span.to(assignment.value().span()));
  }

  private Optional<Value.Place> functionValue(Meaning meaning) {
    return meaning instanceof Meaning.Callable callable && callable.routine() == scope.routine()
        ? callable.routine().result().map(Value.Named::new)
        : Optional.empty();
  }

  private Action procedureCall(Expression.Applied call) {
    Meaning meaning = designators.meaningOf(call.target());
    return new Action.Perform(
        expressions.calls().call(meaning, call, Declaration.Kind.PROCEDURE), call.span());
  }

  private Action initialization(Expression.Applied call) {
    return new Action.Perform(expressions.calls().initialization(call), call.span());
  }

  private Action.Test condition(Expression condition) {
    return new Action.Test(expressions.valueOfType(Ordinal.BOOLEAN, condition), condition.span());
  }

  private Action caseStatement(Statement.Case choice) {
    Value selector = expressions.value(choice.selector());
    findings.requireOrdinal(selector.type(), choice.selector().span());
    Type type = selector.type() instanceof Ordinal ordinal ? ordinal.base() : Type.Basic.UNKNOWN;
    BitSet used = new BitSet();
    List<Action.Arm> arms = new ArrayList<>();
    for (Statement.Arm arm : choice.arms()) {
      List<Integer> labels =
          arm.labels().stream().map(label -> caseLabel(label, type, used)).toList();
      arms.add(new Action.Arm(labels, branch(arm.body())));
    }
    var test = new Action.Test(selector, choice.selector().span());
    return new Action.Case(test, hidden(Ordinal.INTEGER, Variable.Use.HIDDEN), arms);
  }

  private int caseLabel(Expression label, Type type, BitSet used) {
    Value constant = expressions.constant(label);
    findings.requireType(type, constant.type(), label.span());
    if (!(constant instanceof Value.Whole whole) || whole.type() == Type.Basic.UNKNOWN) {
      return 0;
    } else if (whole.value() > Ordinal.MAX_SMALL) {
      findings.error(
          Mistake.INVALID_RANGE, label.span(), "a case label lies from 0 to " + Ordinal.MAX_SMALL);
    } else if (used.get(whole.value())) {
      findings.error(Mistake.AMBIGUOUS_NAME, label.span(), "this CASE has the label already");
    }
    used.set(whole.value());
    return whole.value();
  }

  private Action forStatement(Statement.For loop) {
    Span name = loop.control().span();
    Optional<Value.Place> control =
        designators.changeable(designators.meaningOf(new Expression.Named(loop.control())), name);
    Type type = control.map(Value::type).orElse(Type.Basic.UNKNOWN);
    if (control.isPresent() && !(control.get() instanceof Value.Named)) {
      findings.error(Breach.NOT_ASSIGNABLE, name, "a field cannot control a FOR statement");
    }
    findings.requireOrdinal(type, name);
    Value first = expressions.valueOfType(type, loop.first());
    Value last = expressions.valueOfType(type, loop.last());
    control.ifPresentOrElse(place -> flow.enterFor(place.entire(), name), flow::enterLoop);
    Action body = check(loop.body());
    flow.leave();
    Variable kept = hidden(Ordinal.INTEGER, Variable.Use.HIDDEN);
    return control.isEmpty()
        ? Action.NOTHING
        : new Action.For(
            control.get(), first, loop.upward(), last, kept, body, name.to(loop.last().span()));
  }

  /** The body is left unchecked after a mistake in the variable, since its names are unknown. */
  private Action withStatement(Statement.With with) {
    Span span = with.variable().span();
    Optional<Meaning.Stored> variable = designators.variable(with.variable());
    Optional<Map<String, ? extends Entity>> parts =
        variable.flatMap(stored -> designators.partsOf(stored.place().type(), span));
    if (parts.isEmpty()) {
      return Action.NOTHING;
    }
    parts.get().values().stream()
        .limit(MOST_PARTS_OFFERED)
        .filter(Scope::isVisibleOutside)
        .forEach(part -> findings.index().known(part, span.end(), with.end()));
    Value.Place place = variable.get().place();
    flow.lend(place.entire());
    Variable reference = hidden(place.type(), Variable.Use.HIDDEN_REFERENCE);
    var opened = new Meaning.Stored(new Value.Named(reference), variable.get().right());
    Action body = new Statements(scope.open(opened, parts.get())).check(with.body());
    return new Action.With(place, reference, body, span);
  }

  private Variable hidden(Type type, Variable.Use use) {
    return scope.routine().addHidden(type, use);
  }
}
