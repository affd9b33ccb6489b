package edison.compiler.concurrentpascal.syntax;

import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.List;
import java.util.Set;

/** A statement as it is written. */
public sealed interface Statement {
  /** Statements in a row; with none, the empty statement. */
  record Sequence(List<Statement> statements) implements Statement {}

  /** {@code target := value} */
  record Assignment(Expression target, Expression value) implements Statement {}

  /** A procedure call. */
  record Call(Expression.Applied call) implements Statement {}

  /** INIT, with its components and their arguments. */
  record Init(List<Expression.Applied> components) implements Statement {}

  /** IF; a missing ELSE part is an empty sequence. */
  record If(Expression condition, Statement then, Statement otherwise) implements Statement {}

  /** CASE. */
  record Case(Expression selector, List<Arm> arms) implements Statement {}

  /** The labelled statement of a CASE. */
  record Arm(List<Expression> labels, Statement body) {}

  /** WHILE. */
  record While(Expression condition, Statement body) implements Statement {}

  /** REPEAT. */
  record Repeat(Statement body, Expression condition) implements Statement {}

  /** FOR. */
  record For(Name control, Expression first, boolean upward, Expression last, Statement body)
      implements Statement {}

  /** CYCLE. */
  record Cycle(Span word, Statement body) implements Statement {}

  /**
   * WITH and one variable; each further variable of a list is a statement inside.
   *
   * @param end the index behind the body
   */
  record With(Expression variable, Statement body, int end) implements Statement {}

  /** A statement behind marks. */
  record Marked(Set<Mark.Kind> marks, Statement body) implements Statement {}
}
