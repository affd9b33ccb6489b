package edison.compiler.superpascal.syntax;

import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A statement as it is written. The empty statement is a sequence of none. */
public sealed interface Statement {
  record Sequence(List<Statement> statements, Span span) implements Statement {}

  record Assignment(Expression target, Expression value, Span span) implements Statement {}

  /** An actual parameter; only those of {@code write} and {@code writeln} may have widths. */
  record Actual(Expression value, List<Expression> widths) {}

  record Call(Name procedure, List<Actual> actuals, Span span) implements Statement {}

  record If(Expression condition, Statement then, Optional<Statement> otherwise)
      implements Statement {}

  record While(Expression condition, Statement body) implements Statement {}

  record Repeat(Statement body, Expression condition) implements Statement {}

  /** The part of a {@code for} or {@code forall} statement before its {@code do}. */
  record Range(Name variable, Expression first, boolean isRising, Expression last, Span span) {}

  record For(Range range, Statement body) implements Statement {}

  record Forall(Range range, Statement body, Span span) implements Statement {}

  record Arm(List<Expression> labels, Statement body) {}

  /** A case statement; its head runs from {@code case} to the end of the selector. */
  record Case(Expression selector, List<Arm> arms, Span head) implements Statement {}

  /** A parallel statement; its head is the word {@code parallel}. */
  record Parallel(List<Sequence> processes, Span head) implements Statement {}

  /** A statement behind {@code [sic]}. */
  record Unrestricted(Statement body) implements Statement {}

  record Assume(Expression assumption, Span span) implements Statement {}

  /** A statement behind marks. */
  record Marked(Set<Mark.Kind> marks, Statement body) implements Statement {}
}
