package edison.compiler.edison.model;

import edison.compiler.source.Span;
import edison.vm.symbols.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** A type. Its {@link Shape} holds its length and is what the debugger sees of it. */
public abstract sealed class Type extends Entity {
  public static final Type INT = standard("int", Shape.Meaning.INTEGER);
  public static final Type BOOL = standard("bool", Shape.Meaning.BOOLEAN);
  public static final Type CHAR = standard("char", Shape.Meaning.CHARACTER);

  /** The type of a phrase with a mistake. It fits everywhere, so the mistake is reported once. */
  public static final Type UNKNOWN = standard("?", Shape.Meaning.OPAQUE);

  private final Shape shape;
  private final int depth;

  private Type(Shape shape, Optional<Span> place, int depth) {
    super(shape.name(), place);
    this.shape = shape;
    this.depth = depth;
  }

  private static Type standard(String name, Shape.Meaning meaning) {
    return new Elementary(new Shape.Scalar(name, 1, meaning), Optional.empty());
  }

  public final Shape shape() {
    return shape;
  }

  public final int words() {
    return shape.words();
  }

  /** The number of structured types, one inside the other, in a value. */
  public final int depth() {
    return depth;
  }

  /** Whether a value of this type may stand where one of another is wanted. */
  public final boolean fits(Type other) {
    return this == other || this == UNKNOWN || other == UNKNOWN;
  }

  /** An elementary value as a text would have it. */
  public final String show(int value) {
    if (shape instanceof Shape.Enumeration type && value >= 0 && value < type.symbols().size()) {
      return type.symbols().get(value);
    } else if (this == BOOL) {
      return Boolean.toString(value != 0);
    } else if (this == CHAR) {
      boolean graphic = value >= ' ' && value <= '~' && value != '\'';
      return graphic ? "'" + (char) value + "'" : "char(" + value + ")";
    }
    return Integer.toString(value);
  }

  @Override
  public final Kind kind() {
    return Kind.TYPE;
  }

  /** A standard type or an enumeration. */
  public static final class Elementary extends Type {
    public Elementary(Shape shape, Optional<Span> place) {
      super(shape, place, 0);
    }

    @Override
    public String description() {
      return shape() instanceof Shape.Enumeration type
          ? "enum " + name() + "(" + String.join(", ", type.symbols()) + ")"
          : "type " + name();
    }
  }

  /** A record type. */
  public static final class RecordOf extends Type {
    private final List<Field> fields;
    private final Map<String, Field> byName = new HashMap<>();

    public RecordOf(String name, Span place, List<Field> fields) {
      super(shapeOf(name, fields), Optional.of(place), depthOf(fields));
      this.fields = List.copyOf(fields);
      for (Field field : fields) {
        byName.put(field.name().toLowerCase(Locale.ROOT), field);
      }
    }

    private static Shape shapeOf(String name, List<Field> fields) {
      List<Shape.Field> shapes = new ArrayList<>();
      int words = 0;
      for (Field field : fields) {
        shapes.add(new Shape.Field(field.name(), field.offset(), field.type().shape()));
        words += field.type().words();
      }
      return new Shape.RecordOf(name, words, shapes);
    }

    private static int depthOf(List<Field> fields) {
      int deepest = 0;
      for (Field field : fields) {
        deepest = Math.max(deepest, field.type().depth());
      }
      return deepest + 1;
    }

    public List<Field> fields() {
      return fields;
    }

    /** The field that has a name, which is given in lower case. */
    public Optional<Field> field(String key) {
      return Optional.ofNullable(byName.get(key));
    }

    @Override
    public String description() {
      StringJoiner text = new StringJoiner("; ", "record " + name() + "(", ")");
      for (Field field : fields) {
        text.add(field.name() + ": " + field.type().name());
      }
      return text.toString();
    }
  }

  /** An array type. */
  public static final class ArrayOf extends Type {
    private final Type index;
    private final int lower;
    private final int upper;
    private final Type element;

    public ArrayOf(String name, Span place, Type index, int lower, int upper, Type element) {
      super(
          new Shape.ArrayOf(
              name,
              (upper - lower + 1) * element.words(),
              index.shape,
              lower,
              upper,
              element.shape),
          Optional.of(place),
          element.depth + 1);
      this.index = index;
      this.lower = lower;
      this.upper = upper;
      this.element = element;
    }

    public Type index() {
      return index;
    }

    public int lower() {
      return lower;
    }

    public int upper() {
      return upper;
    }

    public Type element() {
      return element;
    }

    @Override
    public String description() {
      String range = index.show(lower) + ":" + index.show(upper);
      return "array " + name() + " [" + range + "] (" + element.name() + ")";
    }
  }

  /** A set type. */
  public static final class SetOf extends Type {
    private static final int WORDS = 8;

    private final Type member;

    public SetOf(String name, Span place, Type member) {
      super(new Shape.SetOf(name, WORDS, member.shape), Optional.of(place), 1);
      this.member = member;
    }

    public Type member() {
      return member;
    }

    @Override
    public String description() {
      return "set " + name() + " (" + member.name() + ")";
    }
  }
}
