package edison.compiler.occam.check;

import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.scan.Name;
import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a name stands for. */
public sealed interface Entity extends Declaration {
  /** The name in its declaration. */
  Name declared();

  /** What it is, as in "a vector of channels". */
  String nature();

  @Override
  default String name() {
    return declared().text();
  }

  @Override
  default Optional<Span> place() {
    return Optional.of(declared().span());
  }

  /** How a cell came to be. */
  enum Origin {
    DECLARATION,
    FORMAL,
    REPLICATOR,
    /** The keyboard and the screen. */
    HOST
  }

  /**
   * A variable, a channel or a value in the store, or a vector of them.
   *
   * @param size the number of elements of a declared vector
   */
  record Cell(Name declared, Mode mode, Origin origin, boolean vector, int size) implements Entity {
    public static final Cell KEYBOARD = host("keyboard");
    public static final Cell SCREEN = host("screen");

    private static Cell host(String name) {
      return new Cell(new Name(name, new Span(0, 0)), Mode.CHAN, Origin.HOST, false, 0);
    }

    @Override
    public int hashCode() {
      return declared.hashCode();
    }

    @Override
    public Optional<Span> place() {
      return origin == Origin.HOST ? Optional.empty() : Entity.super.place();
    }

    @Override
    public Kind kind() {
      return origin == Origin.FORMAL ? Kind.PARAMETER : Kind.VARIABLE;
    }

    @Override
    public String description() {
      if (origin == Origin.REPLICATOR) {
        return name() + ", " + nature();
      }
      String bounds = origin == Origin.FORMAL ? "[]" : "[" + size + "]";
      return mode + " " + name() + (vector ? bounds : "");
    }

    @Override
    public String nature() {
      return switch (mode) {
        case VAR -> vector ? "a vector of variables" : "a variable";
        case CHAN -> vector ? "a vector of channels" : "a channel";
        case VALUE ->
            origin == Origin.REPLICATOR
                ? "a replicator index"
                : vector ? "a VALUE vector" : "a VALUE parameter";
      };
    }
  }

  /** A simple constant. */
  record Constant(Name declared, int value) implements Entity {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }

    @Override
    public String description() {
      return "DEF " + name() + " = " + value;
    }

    @Override
    public String nature() {
      return "a constant";
    }
  }

  /** A named table or string. */
  record ConstantVector(Name declared, Words words) implements Entity {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }

    @Override
    public String description() {
      return "DEF " + name() + "[" + words.size() + "]";
    }

    @Override
    public String nature() {
      return "a constant vector";
    }
  }

  /** A named process. */
  record Procedure(Name declared, List<Cell> formals) implements Entity {
    @Override
    public Kind kind() {
      return Kind.PROCEDURE;
    }

    @Override
    public String description() {
      String list = formals.stream().map(Cell::description).collect(Collectors.joining(", "));
      return "PROC " + name() + (formals.isEmpty() ? "" : " (" + list + ")");
    }

    @Override
    public String nature() {
      return "a PROC";
    }
  }

  /** A name that has been complained about once. It passes for anything. */
  record Unknown(Name declared) implements Entity {
    @Override
    public Kind kind() {
      return Kind.VARIABLE;
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public String nature() {
      return "unknown";
    }
  }
}
