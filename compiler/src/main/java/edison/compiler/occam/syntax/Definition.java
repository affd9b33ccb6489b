package edison.compiler.occam.syntax;

import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** One item of what may stand before a process, up to a colon. */
public sealed interface Definition {
  /** What a name of the store is declared as. */
  enum Mode {
    VAR,
    CHAN,
    VALUE
  }

  /** A variable or a channel, or with a size a vector of them. */
  record Storage(Mode mode, Name name, Unit unit, Optional<Expression> size)
      implements Definition {}

  /** A DEF of a value or a table. */
  record Constant(Name name, Expression value) implements Definition {}

  /** A PROC, whose extent is its whole text. */
  record Procedure(Name name, List<Formal> formals, Statement body, Span extent)
      implements Definition {}

  /** A formal parameter. */
  record Formal(Mode mode, Name name, boolean vector) {}

  /** An ALLOCATE, with the numbers of its processor and ports, and the channels on those. */
  record Allocation(List<Expression> numbers, List<Expression> channels, Span span)
      implements Definition {}

  /** A name in a declaration that could not be read; its uses are not to be reported as well. */
  record Unreadable(Name name) implements Definition {}
}
