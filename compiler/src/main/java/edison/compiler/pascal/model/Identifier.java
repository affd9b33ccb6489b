package edison.compiler.pascal.model;

import edison.compiler.source.Span;
import java.util.Optional;

/** A name as its declaration spells it, and where; a standard name has no place. */
public record Identifier(String name, Optional<Span> place) {
  public static Identifier at(String name, Span place) {
    return new Identifier(name, Optional.of(place));
  }

  public static Identifier standard(String name) {
    return new Identifier(name, Optional.empty());
  }
}
