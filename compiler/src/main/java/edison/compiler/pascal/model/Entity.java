package edison.compiler.pascal.model;

import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.Optional;

/** What an identifier stands for. A prefix is what its language puts first in a description. */
public sealed interface Entity extends Declaration
    permits Entity.Constant, Entity.Field, Variable, Entity.Own {
  Identifier identifier();

  @Override
  default String name() {
    return identifier().name();
  }

  @Override
  default Optional<Span> place() {
    return identifier().place();
  }

  /** Whether it can be reached from outside the class or monitor that declares it. */
  default boolean isEntry() {
    return false;
  }

  /** A named constant. */
  record Constant(String prefix, Identifier identifier, Value value) implements Entity {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }

    @Override
    public String description() {
      return prefix + name() + ": " + value.type().name();
    }
  }

  /** A field, which begins {@code offset} words into its record. */
  record Field(String prefix, Identifier identifier, Type type, int offset) implements Entity {
    @Override
    public Kind kind() {
      return Kind.FIELD;
    }

    @Override
    public String description() {
      return prefix + name() + ": " + type.name();
    }
  }

  /** A routine or the name of a type, which the languages treat in different ways. */
  non-sealed interface Own extends Entity {}
}
