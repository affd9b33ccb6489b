package edison.compiler.alva;

import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.Optional;

/**
 * A declared name.
 *
 * @param value a constant's word, a register's number, or an address
 */
record Entity(String name, Span span, Sort sort, int value) implements Declaration {
  /** What a name can be used as. */
  enum Sort {
    CONSTANT("a constant"),
    REGISTER("a register"),
    LABEL("an address"),
    DATA("an address"),
    /** Its declaration has a mistake, so its uses are let pass. */
    UNKNOWN("unknown");

    private final String description;

    Sort(String description) {
      this.description = description;
    }

    String description() {
      return description;
    }
  }

  @Override
  public Kind kind() {
    return switch (sort) {
      case CONSTANT, UNKNOWN -> Kind.CONSTANT;
      case REGISTER, DATA -> Kind.VARIABLE;
      case LABEL -> Kind.LABEL;
    };
  }

  @Override
  public Optional<Span> place() {
    return Optional.of(span);
  }

  @Override
  public String description() {
    return switch (sort) {
      case CONSTANT -> "const %s = #%o (%s)".formatted(name, value, (short) value);
      case REGISTER -> "reg %s(%s)".formatted(name, value);
      case LABEL -> "do %s: at #%o".formatted(name, value);
      case DATA -> "%s: data at #%o".formatted(name, value);
      case UNKNOWN -> name;
    };
  }
}
