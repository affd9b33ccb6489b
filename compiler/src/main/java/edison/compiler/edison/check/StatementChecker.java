package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.model.Action;
import edison.compiler.edison.model.Call;
import edison.compiler.edison.model.Place;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.edison.syntax.Statement;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks statements. One with a mistake may leave no action. */
final class StatementChecker {
  private static final int MAX_PROCESS_CONSTANT = 127;

  private final Reporter reporter;
  private final ExpressionChecker expressions;

  StatementChecker(Reporter reporter, ExpressionChecker expressions) {
    this.reporter = reporter;
    this.expressions = expressions;
  }

  List<Action> actions(List<Statement> statements) {
    List<Action> actions = new ArrayList<>(statements.size());
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assignment assignment) {
        assignment(assignment, actions);
      } else if (statement instanceof Statement.Call call) {
        Optional<Call> checked = expressions.calls().statement(call.call());
        if (checked.isPresent()) {
          actions.add(checked.get());
        }
      } else if (statement instanceof Statement.Conditional conditional) {
        actions.add(conditional(conditional));
      } else if (statement instanceof Statement.Concurrent concurrent) {
        actions.add(concurrent(concurrent));
      } else if (statement instanceof Statement.Marked marked) {
        actions.add(new Action.Marked(marked.marks(), actions(marked.body())));
      }
    }
    return actions;
  }

  private void assignment(Statement.Assignment assignment, List<Action> actions) {
    Optional<Place> target = expressions.places().place(assignment.target());
    Value value = expressions.value(assignment.value());
    if (target.isEmpty()) {
      return;
    }
    Type type = target.get().type();
    if (!value.type().fits(type)) {
      String role = "a value for " + reporter.quoted(assignment.target().span());
      reporter.mismatch(assignment.value().span(), role, type, value.type());
    }
    actions.add(new Action.Assignment(target.get(), value, assignment.span()));
  }

  private Action conditional(Statement.Conditional statement) {
    List<Action.Branch> branches = new ArrayList<>(statement.branches().size());
    for (Statement.Branch branch : statement.branches()) {
      Value condition = expressions.value(branch.head());
      Span span = branch.head().span();
      if (!condition.type().fits(Type.BOOL)) {
        reporter.mismatch(span, "a condition", Type.BOOL, condition.type());
      }
      branches.add(new Action.Branch(condition, span, actions(branch.body())));
    }
    Action.Form form =
        switch (statement.keyword()) {
          case WHILE -> Action.Form.WHILE;
          case WHEN -> Action.Form.WHEN;
          default -> Action.Form.IF;
        };
    return new Action.Choice(form, branches, statement.span());
  }

  private Action concurrent(Statement.Concurrent statement) {
    List<Action.Task> processes = new ArrayList<>();
    Map<Integer, Span> taken = new HashMap<>();
    for (Statement.Branch process : statement.processes()) {
      Value.Literal constant = expressions.constant(process.head());
      Span span = process.head().span();
      if (constant.type() != Type.UNKNOWN) {
        processConstant(constant.value(), span, taken);
      }
      processes.add(
          new Action.Task(constant.value(), span, actions(process.body()), process.span()));
    }
    return new Action.Concurrent(processes, statement.span());
  }

  private void processConstant(int value, Span span, Map<Integer, Span> taken) {
    Span first = taken.putIfAbsent(value, span);
    if (value < 0 || value > MAX_PROCESS_CONSTANT) {
      String particulars =
          "the process constant " + value + " is outside 0:" + MAX_PROCESS_CONSTANT;
      reporter.error(Mistake.INVALID_CONCURRENT_STATEMENT, span, particulars);
    } else if (first != null) {
      String particulars = "two processes have the constant " + value;
      reporter.report(
          Diagnostic.error(Mistake.INVALID_CONCURRENT_STATEMENT, span, particulars)
              .withNote(first, "the first is here"));
    }
  }
}
