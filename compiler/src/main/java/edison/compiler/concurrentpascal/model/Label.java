package edison.compiler.concurrentpascal.model;

import edison.compiler.source.Span;
import java.util.Optional;

/** A name as its declaration spells it, and where; a standard name has no place. */
public record Label(String name, Optional<Span> place) {
  public static Label standard(String name) {
    return new Label(name, Optional.empty());
  }
}
