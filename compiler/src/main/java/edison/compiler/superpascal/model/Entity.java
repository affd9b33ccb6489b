package edison.compiler.superpascal.model;

import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.Optional;

/** What an identifier stands for. */
public sealed interface Entity extends Declaration
    permits Entity.Constant,
        Entity.TypeName,
        Entity.Field,
        Variable,
        Routine,
        Entity.RequiredRoutine {

  /** A constant; a faulty one also stands in for an identifier that has no definition. */
  record Constant(String name, Optional<Span> place, Value value) implements Entity {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }

    @Override
    public String description() {
      return "const " + name + ": " + value.type().name();
    }
  }

  record TypeName(String name, Optional<Span> place, Type type) implements Entity {
    @Override
    public Kind kind() {
      return Kind.TYPE;
    }

    @Override
    public String description() {
      return "type " + name;
    }
  }

  record RequiredRoutine(Required routine) implements Entity {
    @Override
    public String name() {
      return routine.spelling();
    }

    @Override
    public Optional<Span> place() {
      return Optional.empty();
    }

    @Override
    public Kind kind() {
      return routine.isFunction() ? Kind.FUNCTION : Kind.PROCEDURE;
    }

    @Override
    public String description() {
      return routine.heading();
    }
  }

  /** A field, which begins {@code offset} words into its record. */
  record Field(String name, Optional<Span> place, Type type, int offset) implements Entity {
    @Override
    public Kind kind() {
      return Kind.FIELD;
    }

    @Override
    public String description() {
      return "field " + name + ": " + type.name();
    }
  }
}
