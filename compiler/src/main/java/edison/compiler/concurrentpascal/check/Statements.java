package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.OwnAction;
import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.syntax.Statement;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.flow.Flow;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.pascal.syntax.Expression;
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
    } else if (statement instanceof Statement.Marked marked) {
      return new Action.Marked(marked.marks(), check(marked.body()));
    } else if (statement instanceof Statement.Assignment assignment) {
      return assignment(assignment);
    } else if (statement instanceof Statement.Call call) {
      return procedureCall(call.call());
    } else if (statement instanceof Statement.Init init) {
      return new Action.Sequence(init.components().stream().map(this::initialization).toList());
    } else if (statement instanceof Statement.If choice) {
      return ifStatement(choice);
    } else if (statement instanceof Statement.Case choice) {
      return caseStatement(choice);
    } else if (statement instanceof Statement.While loop) {
      return looped(() -> new Action.While(condition(loop.condition()), branch(loop.body())));
    } else if (statement instanceof Statement.Repeat loop) {
      return looped(() -> new Action.Repeat(check(loop.body()), condition(loop.condition())));
    } else if (statement instanceof Statement.For loop) {
      return forStatement(loop);
    } else if (statement instanceof Statement.Cycle loop) {
      return looped(() -> new OwnAction.Cycle(check(loop.body()), loop.word()));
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
    Type type = target.map(Value::type).orElse(Predefined.UNKNOWN);
    if (type.isActive()) {
      findings.error(
          ErrorClass.OPERAND_TYPE, span, type.name() + " is active, so it cannot be assigned");
    }
    flow.enterSource(assignment.value().isDesignator());
    Value value = expressions.valueOfType(type, assignment.value());
    flow.leave();
    target.ifPresent(place -> flow.assign(place.entire(), span));
    return target.isEmpty()
        ? Action.NOTHING
        : new Action.Assignment(target.get(), value, span.to(assignment.value().span()));
  }

  private Optional<Value.Place> functionValue(Meaning meaning) {
    return meaning instanceof Meaning.Callable callable && callable.routine() == scope.routine()
        ? callable.routine().result().map(Value.Entire::new)
        : Optional.empty();
  }

  private Action procedureCall(Expression.Applied call) {
    Meaning meaning = designators.meaningOf(call.target());
    return new OwnAction.Perform(
        expressions.calls().call(meaning, call, Declaration.Kind.PROCEDURE), call.span());
  }

  private Action initialization(Expression.Applied call) {
    return new OwnAction.Perform(expressions.calls().initialization(call), call.span());
  }

  private Action.Condition condition(Expression condition) {
    return new Action.Condition(
        expressions.valueOfType(Predefined.BOOLEAN, condition), condition.span());
  }

  private Action ifStatement(Statement.If choice) {
    Action.Condition condition = condition(choice.condition());
    Action then = branch(choice.then());
    Action otherwise = branch(choice.otherwise());
    return new Action.If(
        condition,
        then,
        otherwise.equals(Action.NOTHING) ? Optional.empty() : Optional.of(otherwise));
  }

  private Action caseStatement(Statement.Case choice) {
    Value selector = expressions.value(choice.selector());
    findings.requireOrdinal(selector.type(), choice.selector().span());
    Type type =
        selector.type() instanceof OrdinalType ordinal ? ordinal.base() : Predefined.UNKNOWN;
    BitSet used = new BitSet();
    List<Action.Arm> arms = new ArrayList<>();
    for (Statement.Arm arm : choice.arms()) {
      List<Integer> labels =
          arm.labels().stream().map(label -> caseLabel(label, type, used)).toList();
      arms.add(new Action.Arm(labels, branch(arm.body())));
    }
    var test = new Action.Condition(selector, choice.selector().span());
    return new Action.Case(test, hiddenWord(), arms);
  }

  private int caseLabel(Expression label, Type type, BitSet used) {
    Value constant = expressions.constant(label);
    findings.requireType(type, constant.type(), label.span());
    if (!(constant instanceof Value.Ordinal whole) || whole.type() == Predefined.UNKNOWN) {
      return 0;
    } else if (whole.number() > Predefined.MAX_SMALL) {
      findings.error(
          Mistake.INVALID_RANGE,
          label.span(),
          "a case label lies from 0 to " + Predefined.MAX_SMALL);
    } else if (used.get(whole.number())) {
      findings.error(Mistake.AMBIGUOUS_NAME, label.span(), "this CASE has the label already");
    }
    used.set(whole.number());
    return whole.number();
  }

  private Action forStatement(Statement.For loop) {
    Span name = loop.control().span();
    Optional<Value.Place> control =
        designators.changeable(designators.meaningOf(new Expression.Named(loop.control())), name);
    Type type = control.map(Value::type).orElse(Predefined.UNKNOWN);
    if (control.isPresent() && !(control.get() instanceof Value.Entire)) {
      findings.error(ErrorClass.NOT_ASSIGNABLE, name, "a field cannot control a FOR statement");
    }
    findings.requireOrdinal(type, name);
    Value first = expressions.valueOfType(type, loop.first());
    Value last = expressions.valueOfType(type, loop.last());
    control.ifPresentOrElse(place -> flow.enterFor(place.entire(), name), flow::enterLoop);
    Action body = check(loop.body());
    flow.leave();
    Value limit = hiddenWord();
    Span span = name.to(loop.last().span());
    return control.isEmpty()
        ? Action.NOTHING
        : new Action.For(
            new Action.Range(control.get(), first, loop.upward(), last, limit, span), body);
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
    Variable reference = scope.routine().frame().addHiddenReference(place.type());
    var opened = new Meaning.Stored(new Value.Entire(reference), variable.get().right());
    Action body = new Statements(scope.open(opened, parts.get())).check(with.body());
    return new OwnAction.With(place, reference, body, span);
  }

  private Value.Place hiddenWord() {
    return new Value.Entire(scope.routine().frame().addHidden(Predefined.INTEGER));
  }
}
