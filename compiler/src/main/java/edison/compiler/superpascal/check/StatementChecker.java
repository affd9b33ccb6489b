package edison.compiler.superpascal.check;

import edison.compiler.flow.Flow;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Value.Place;
import edison.compiler.pascal.model.Variable;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Body;
import edison.compiler.superpascal.model.OwnAction;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.Routine;
import edison.compiler.superpascal.syntax.ErrorClass;
import edison.compiler.superpascal.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Checks statements. */
final class StatementChecker {
  private final Reporter reporter;
  private final Scopes scopes;
  private final VariableRules rules;
  private final Assigned assigned;
  private final Flow flow;
  private final ExpressionChecker expressions;
  private final ProcedureChecker procedures;
  private Frame frame;

  StatementChecker(
      Reporter reporter,
      Scopes scopes,
      VariableRules rules,
      Assigned assigned,
      Flow flow,
      ExpressionChecker expressions) {
    this.reporter = reporter;
    this.scopes = scopes;
    this.rules = rules;
    this.assigned = assigned;
    this.flow = flow;
    this.expressions = expressions;
    procedures = new ProcedureChecker(reporter, scopes, rules, assigned, flow, expressions);
  }

  /** Checks the statements of a routine or a process, which run in a frame of their own. */
  Action body(Statement statement, Frame own) {
    Frame outer = frame;
    frame = own;
    int mark = assigned.mark();
    Action action = check(statement);
    own.result().ifPresent(assigned::use);
    assigned.forgetSince(mark);
    frame = outer;
    return action;
  }

  private Action check(Statement statement) {
    if (statement instanceof Statement.Sequence sequence) {
      List<Action> actions = new ArrayList<>();
      for (Statement part : sequence.statements()) {
        actions.add(check(part));
      }
      return new Action.Sequence(actions);
    } else if (statement instanceof Statement.Marked marked) {
      return new Action.Marked(marked.marks(), check(marked.body()));
    } else if (statement instanceof Statement.Assignment assignment) {
      return assignment(assignment);
    } else if (statement instanceof Statement.Call call) {
      return procedures.check(call);
    } else if (statement instanceof Statement.If choice) {
      return ifStatement(choice);
    } else if (statement instanceof Statement.While loop) {
      return looped(() -> new Action.While(condition(loop.condition()), perhaps(loop.body())));
    } else if (statement instanceof Statement.Repeat loop) {
      return looped(() -> new Action.Repeat(check(loop.body()), condition(loop.condition())));
    } else if (statement instanceof Statement.For loop) {
      return forStatement(loop);
    } else if (statement instanceof Statement.Case choice) {
      return caseStatement(choice);
    } else if (statement instanceof Statement.Parallel parallel) {
      return parallelStatement(parallel);
    } else if (statement instanceof Statement.Forall forall) {
      return forallStatement(forall);
    } else if (statement instanceof Statement.Unrestricted unrestricted) {
      return rules.unrestricted(() -> check(unrestricted.body()));
    }
    Statement.Assume assume = (Statement.Assume) statement;
    return new OwnAction.Assume(condition(assume.assumption()), assume.span());
  }

  /** Checks a statement that may not be carried out. */
  private Action perhaps(Statement statement) {
    int mark = assigned.mark();
    Action action = branch(statement);
    assigned.forgetSince(mark);
    return action;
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

  private Action.Condition condition(Expression expression) {
    return new Action.Condition(
        expressions.valueOf(Predefined.BOOLEAN, expression), expression.span());
  }

  private Action assignment(Statement.Assignment assignment) {
    Optional<Place> target =
        result(assignment.target()).or(() -> expressions.target(assignment.target()));
    flow.enterSource(assignment.value().isDesignator());
    Value value =
        expressions.valueOf(target.map(Place::type).orElse(Predefined.UNKNOWN), assignment.value());
    flow.leave();
    if (target.isEmpty()) {
      return Action.NOTHING;
    }
    assigned.add(target.get().entire());
    flow.assign(target.get().entire(), assignment.target().span());
    return new Action.Assignment(target.get(), value, assignment.span());
  }

  /** The result of the function that is being defined, if that is what a left part names. */
  private Optional<Place> result(Expression target) {
    Optional<Routine> routine = rules.routine();
    if (!(target instanceof Expression.Named named)
        || routine.flatMap(Routine::result).isEmpty()
        || !routine.get().equals(scopes.find(named.name()))) {
      return Optional.empty();
    }
    Variable result = routine.get().result().orElseThrow();
    rules.target(result, target.span());
    return Optional.of(new Value.Entire(result));
  }

  private Action ifStatement(Statement.If choice) {
    Action.Condition condition = condition(choice.condition());
    int mark = assigned.mark();
    Action then = branch(choice.then());
    Set<Variable> inBoth = assigned.forgetSince(mark);
    Optional<Action> otherwise = choice.otherwise().map(this::branch);
    inBoth.retainAll(assigned.forgetSince(mark));
    inBoth.forEach(assigned::add);
    return new Action.If(condition, then, otherwise);
  }

  private Action forStatement(Statement.For loop) {
    Statement.Range range = loop.range();
    Optional<Place> control = expressions.target(new Expression.Named(range.variable()));
    Type type = control.map(Place::type).orElse(Predefined.UNKNOWN);
    if (!type.isOrdinal()) {
      reporter.wrongType(range.variable().span(), "an ordinal type", type);
      type = Predefined.UNKNOWN;
    }
    Value first = expressions.valueOf(type, range.first());
    Value last = expressions.valueOf(type, range.last());
    Variable variable =
        control.map(Place::entire).orElseGet(() -> frame.addHidden(Predefined.INTEGER));
    assigned.add(variable);
    Action.Range values = range(variable, first, last, range);
    flow.enterFor(variable, range.variable().span());
    Action body = perhaps(loop.body());
    flow.leave();
    return new Action.For(values, body);
  }

  private Action.Range range(Variable variable, Value first, Value last, Statement.Range range) {
    Value limit =
        last instanceof Value.Ordinal
            ? last
            : new Value.Entire(frame.addHidden(Predefined.INTEGER));
    return new Action.Range(
        new Value.Entire(variable), first, range.isRising(), last, limit, range.span());
  }

  private Action caseStatement(Statement.Case choice) {
    Value selector = expressions.ordinal(choice.selector());

    Map<Integer, Span> places = new HashMap<>();
    List<Action.Arm> arms = new ArrayList<>();
    for (Statement.Arm arm : choice.arms()) {
      List<Integer> labels = new ArrayList<>();
      for (Expression label : arm.labels()) {
        Value.Ordinal constant = expressions.ordinalConstant(label);
        if (expressions.require(selector.type(), constant, label).type() == Predefined.UNKNOWN) {
          continue;
        }
        labels.add(constant.number());
        Span earlier = places.putIfAbsent(constant.number(), label.span());
        if (earlier != null) {
          reporter.report(
              ErrorClass.AMBIGUOUS_CASE
                  .at(label.span(), "this value has a statement already")
                  .withNote(earlier, "it is a case constant here too"));
        }
      }
      arms.add(new Action.Arm(labels, perhaps(arm.body())));
    }
    Place copy = new Value.Entire(frame.addHidden(Predefined.INTEGER));
    return new Action.Case(new Action.Condition(selector, choice.head()), copy, arms);
  }

  private Action parallelStatement(Statement.Parallel parallel) {
    List<Body> processes = new ArrayList<>();
    Context earlier = rules.newContext();
    flow.enterConcurrent();
    for (Statement.Sequence process : parallel.processes()) {
      rules.enterProcess();
      processes.add(process(process, processFrame(), process.span(), process.span()));
      rules.leaveProcess(earlier);
    }
    flow.leave();
    return new OwnAction.Parallel(processes, rules.isUnrestricted(), parallel.head());
  }

  private Action forallStatement(Statement.Forall forall) {
    Statement.Range range = forall.range();
    Value first = expressions.ordinal(range.first());
    Value last = expressions.valueOf(first.type(), range.last());
    Frame own = processFrame();
    Name index = range.variable();
    scopes.open();
    scopes.define(
        index,
        own.add(
            Identifier.at(index.text(), index.span()), first.type(), Variable.Use.VALUE_PARAMETER));
    rules.enterProcess();
    flow.enterConcurrent();
    Body process = process(forall.body(), own, range.span(), forall.span());
    flow.leave();
    rules.leaveElement(own);
    scopes.close(forall.span().end());
    return new OwnAction.Forall(
        range(frame.addHidden(Predefined.INTEGER), first, last, range),
        process,
        rules.isUnrestricted());
  }

  private Frame processFrame() {
    return frame.inner(frame.name());
  }

  private Body process(Statement statement, Frame own, Span heading, Span whole) {
    flow.enterBranch();
    Action action = body(statement, own);
    flow.leave();
    return new Body(own, List.of(), action, heading, new Span(whole.end(), whole.end()));
  }
}
