package edison.compiler.occam.syntax;

import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** What occam calls a process. The span of a construct includes its components. */
public sealed interface Statement {
  Span span();

  /** An assignment of a word or of a slice. */
  record Assignment(Expression target, Expression value, Span span) implements Statement {}

  /** An input; it has no targets if it is to ANY. */
  record Input(Expression channel, List<Expression> targets, Span span) implements Statement {}

  /** An output; ANY is read as 0. */
  record Output(Expression channel, List<Expression> values, Span span) implements Statement {}

  /** WAIT NOW AFTER a time. */
  record Wait(Expression time, Span span) implements Statement {}

  /** SKIP, and also what stands in for a line that could not be read. */
  record Skip(Span span) implements Statement {}

  /** The use of a PROC. */
  record Call(Name name, List<Expression> arguments, Span span) implements Statement {}

  /** SEQ. */
  record Sequence(Components<Statement> components, Span span) implements Statement {}

  /** PAR. */
  record Parallel(Configuration configuration, Components<Statement> components, Span span)
      implements Statement {}

  /** ALT or PRI ALT. */
  record Alternative(boolean prioritised, Components<Guarded> components, Span span)
      implements Statement, Guarded {}

  /** IF. */
  record Conditional(Components<Choice> components, Span span) implements Statement, Choice {}

  /** WHILE. */
  record Repetition(Expression condition, Statement body, Span span) implements Statement {}

  /** A process and the declarations before it; the span is the whole of their text. */
  record Block(List<Definition> definitions, Statement body, Span span) implements Statement {}

  /** The word before a PAR. */
  enum Configuration {
    NONE,
    PRI,
    PLACED
  }

  /** The components of a construct; with a replicator there is one. */
  record Components<T>(Optional<Replicator> replicator, List<T> members) {}

  /**
   * A replicator.
   *
   * @param extent the text of its construct, in which the index is known
   */
  record Replicator(Name index, Expression base, Expression count, Span extent) {}

  /** A component of an ALT. */
  sealed interface Guarded {}

  /** A guard, whose event is an input, a wait or a skip, and the process that it guards. */
  record Guard(Optional<Expression> condition, Statement event, Statement body, Span span)
      implements Guarded {}

  /** A component of an IF. */
  sealed interface Choice {}

  /** A condition and the process that it chooses. */
  record Branch(Expression condition, Statement body) implements Choice {}
}
