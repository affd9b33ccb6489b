package edison.compiler.occam.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Usage.Access;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.ErrorClass;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Expression.Slice;
import edison.compiler.occam.syntax.Statement;
import edison.compiler.occam.syntax.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks the processes that have no components: assignments, communications, waits and calls. */
final class PrimitiveChecker {
  private final Diagnostics diagnostics;
  private final Scopes scopes;
  private final Usage usage;
  private final ExpressionChecker expressions;

  PrimitiveChecker(
      Diagnostics diagnostics, Scopes scopes, Usage usage, ExpressionChecker expressions) {
    this.diagnostics = diagnostics;
    this.scopes = scopes;
    this.usage = usage;
    this.expressions = expressions;
  }

  void check(Statement process) {
    if (process instanceof Statement.Assignment assignment) {
      assignment(assignment);
    } else if (process instanceof Statement.Input input) {
      channel(input.channel(), Access.INPUT, input.targets());
      input.targets().forEach(this::target);
    } else if (process instanceof Statement.Output output) {
      channel(output.channel(), Access.OUTPUT, output.values());
      output.values().forEach(this::source);
    } else if (process instanceof Statement.Wait wait) {
      expressions.value(wait.time());
    } else if (process instanceof Statement.Call call) {
      call(call);
    }
  }

  private void assignment(Statement.Assignment assignment) {
    target(assignment.target());
    if (assignment.target() instanceof Slice target) {
      source(assignment.value());
      if (!(assignment.value() instanceof Slice source) || source.unit() != target.unit()) {
        String kind = target.unit() == Unit.BYTE ? "bytes" : "words";
        refuseSlice(assignment.value(), "only a slice of " + kind + " fits a slice of " + kind);
      }
    } else {
      expressions.value(assignment.value());
    }
  }

  private void channel(Expression channel, Access access, List<Expression> items) {
    usage.note(expressions.cell(channel, Mode.CHAN), access, channel.span());
    for (Expression item : items) {
      if (item instanceof Slice && items.size() > 1) {
        refuseSlice(item, "a slice is the only item of its input or output");
      }
    }
  }

  private void target(Expression target) {
    if (target instanceof Slice slice) {
      usage.note(expressions.slice(slice, Mode.VAR), Access.CHANGE, target.span());
    } else {
      usage.note(expressions.cell(target, Mode.VAR), Access.CHANGE, target.span());
    }
  }

  private void source(Expression source) {
    if (source instanceof Slice slice) {
      usage.note(expressions.slice(slice, Mode.VALUE), Access.READ, source.span());
    } else {
      expressions.value(source);
    }
  }

  private void call(Statement.Call call) {
    Entity entity = scopes.resolve(call.name());
    if (!(entity instanceof Entity.Procedure procedure)) {
      expressions.wrongKind(ErrorClass.WRONG_KIND_OF_NAME, call.name(), entity, "a PROC");
      return;
    }
    List<Cell> formals = procedure.formals();
    if (formals.size() != call.arguments().size()) {
      String particulars =
          "'%s' takes %d argument%s, not %d"
              .formatted(
                  procedure.name(),
                  formals.size(),
                  formals.size() == 1 ? "" : "s",
                  call.arguments().size());
      diagnostics.report(
          Diagnostic.error(Mistake.INVALID_CALL, call.span(), particulars)
              .withNote(procedure.declared().span(), procedure.description()));
      return;
    }
    Map<Cell, Entity> actuals = new HashMap<>();
    for (int i = 0; i < formals.size(); i++) {
      actuals.put(formals.get(i), argument(formals.get(i), call.arguments().get(i)));
    }
    usage.call(procedure, actuals, call.span());
  }

  /** Returns what the formal stands for in this call. */
  private Entity argument(Cell formal, Expression actual) {
    if (formal.vector() && formal.mode() != Mode.CHAN && actual instanceof Slice slice) {
      if (slice.unit() == Unit.BYTE) {
        refuseSlice(slice, "only a slice of words can be an argument");
      }
      return expressions.slice(slice, formal.mode());
    } else if (formal.vector()) {
      return expressions.vector(actual, formal.mode());
    } else if (formal.mode() == Mode.VALUE) {
      expressions.value(actual);
    } else {
      if (formal.mode() == Mode.VAR
          && actual instanceof Expression.Subscript subscript
          && subscript.unit() == Unit.BYTE) {
        diagnostics.report(
            Diagnostic.error(
                ErrorClass.NOT_A_VARIABLE, actual.span(), "a byte cannot be a VAR argument"));
      }
      return expressions.cell(actual, formal.mode());
    }
    return ExpressionChecker.nothing(actual);
  }

  private void refuseSlice(Expression place, String particulars) {
    diagnostics.report(Diagnostic.error(ErrorClass.INVALID_SLICE, place.span(), particulars));
  }
}
