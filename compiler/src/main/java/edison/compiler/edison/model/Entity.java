package edison.compiler.edison.model;

import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.Optional;

/** What a name denotes. Two entities are the same only if they come from one declaration. */
public abstract sealed class Entity implements Declaration
    permits Constant, Type, Field, Variable, Procedure, StandardProcedure {
  private final String name;
  private final Optional<Span> place;

  Entity(String name, Optional<Span> place) {
    this.name = name;
    this.place = place;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Optional<Span> place() {
    return place;
  }

  /** The kind of entity in a sentence, such as "a constant". */
  public final String noun() {
    return switch (kind()) {
      case CONSTANT -> "a constant";
      case TYPE -> "a type";
      case FIELD -> "a field";
      case PARAMETER -> "a parameter";
      case PROCEDURE -> "a procedure";
      case FUNCTION -> "a function";
      default -> "a variable";
    };
  }

  /** An identity hash would cost a call of the JVM for each declaration. */
  @Override
  public final int hashCode() {
    return place.isPresent() ? place.get().start() : 0;
  }
}
