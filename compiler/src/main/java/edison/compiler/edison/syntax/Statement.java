package edison.compiler.edison.syntax;

import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.List;
import java.util.Set;

/** A statement as written. A {@code skip} leaves nothing in the tree. */
public sealed interface Statement {
  /** {@code v := e}. */
  record Assignment(Expression target, Expression value, Span span) implements Statement {}

  /** A name, with or without arguments. */
  record Call(Expression.Named call) implements Statement {}

  /** An {@code if}, {@code while} or {@code when} statement. */
  record Conditional(Symbol keyword, List<Branch> branches, Span span) implements Statement {}

  /** A {@code cobegin} statement, whose branches are headed by process constants. */
  record Concurrent(List<Branch> processes, Span span) implements Statement {}

  /** A statement behind marks; the list is empty for a {@code skip}. */
  record Marked(Set<Mark.Kind> marks, List<Statement> body) implements Statement {}

  /** {@code head do body}. */
  record Branch(Expression head, List<Statement> body, Span span) {}
}
