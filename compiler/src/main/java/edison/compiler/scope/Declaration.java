package edison.compiler.scope;

import edison.compiler.source.Span;
import java.util.Optional;

/** What a name stands for. */
public interface Declaration {
  /** The kinds of thing that have names. */
  enum Kind {
    CONSTANT,
    TYPE,
    FIELD,
    VARIABLE,
    PARAMETER,
    PROCEDURE,
    FUNCTION,
    /** A module, monitor, class or process type. */
    MODULE,
    LABEL
  }

  /** The name as its declaration spells it. */
  String name();

  Kind kind();

  /** Where the name is written in its declaration; absent for a standard name. */
  Optional<Span> place();

  /** The declaration on one line, with its type, such as {@code var count: int}. */
  String description();
}
