package edison.compiler.concurrentpascal.model;

import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.Optional;

/** What a name stands for. */
public sealed interface Entity extends Declaration
    permits Entity.Constant, Entity.TypeName, Entity.Field, Variable, Routine, StandardRoutine {
  Label label();

  @Override
  default String name() {
    return label().name();
  }

  @Override
  default Optional<Span> place() {
    return label().place();
  }

  /** Whether it can be reached from outside the system type that declares it. */
  default boolean isEntry() {
    return false;
  }

  /** A named constant. */
  record Constant(Label label, Value value) implements Entity {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }

    @Override
    public String description() {
      return "CONST " + name() + ": " + value.type().name();
    }
  }

  /** A named type. */
  record TypeName(Label label, Type type) implements Entity {
    @Override
    public Kind kind() {
      return type instanceof SystemType ? Kind.MODULE : Kind.TYPE;
    }

    @Override
    public String description() {
      if (type instanceof SystemType system) {
        return "TYPE " + name() + " = " + system.kind() + system.initial().parameterText();
      }
      return "TYPE " + name() + (type.name().equals(name()) ? "" : " = " + type.name());
    }
  }

  /** A field, which begins {@code offset} words into its record. */
  record Field(Label label, Type type, int offset) implements Entity {
    @Override
    public Kind kind() {
      return Kind.FIELD;
    }

    @Override
    public String description() {
      return name() + ": " + type.name();
    }
  }
}
