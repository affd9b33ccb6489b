package edison.compiler.superpascal.model;

import edison.compiler.superpascal.syntax.Limits;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Shape;
import edison.vm.symbols.Shape.Meaning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A type. Two are the same only if they are one object. */
public final class Type {
  /** What the values of a type are made of. */
  public sealed interface Form {}

  public record Ordinal(int least, int greatest) implements Form {}

  /** A real, or whatever a mistake has left unknown. */
  public record Plain() implements Form {}

  public record ArrayOf(Type index, int lower, int upper, Type element) implements Form {}

  /** Fields by their names in lower case. */
  public record RecordOf(Map<String, Entity.Field> fields) implements Form {}

  public record Channel(List<Type> messages) implements Form {}

  public static final Type INTEGER =
      ordinal("integer", Integer.MIN_VALUE, Integer.MAX_VALUE, Meaning.INTEGER);
  public static final Type BOOLEAN = ordinal("boolean", 0, 1, Meaning.BOOLEAN);
  public static final Type CHAR = ordinal("char", 0, 127, Meaning.CHARACTER);
  public static final Type REAL =
      new Type(new Plain(), new Shape.Scalar("real", WideOpcode.REAL_WORDS, Meaning.REAL), 0);
  public static final Type STRING =
      array("string", new ArrayOf(INTEGER, 1, Limits.STRING_LENGTH, CHAR));

  /** The type of anything faulty. It fits everywhere, so that one mistake gives one message. */
  public static final Type UNKNOWN =
      new Type(new Plain(), new Shape.Scalar("?", 1, Meaning.OPAQUE), 0);

  private final Form form;
  private final Shape shape;
  private final int depth;

  private Type(Form form, Shape shape, int depth) {
    this.form = form;
    this.shape = shape;
    this.depth = depth;
  }

  private static Type ordinal(String name, int least, int greatest, Meaning meaning) {
    return new Type(new Ordinal(least, greatest), new Shape.Scalar(name, 1, meaning), 0);
  }

  public static Type enumeration(String name, List<String> constants) {
    return new Type(
        new Ordinal(0, constants.size() - 1), new Shape.Enumeration(name, constants), 0);
  }

  public static Type array(String name, ArrayOf array) {
    Type element = array.element();
    int words = (array.upper() - array.lower() + 1) * element.words();
    Shape shape =
        new Shape.ArrayOf(
            name, words, array.index().shape, array.lower(), array.upper(), element.shape);
    return new Type(array, shape, element.depth + 1);
  }

  public static Type record(String name, Map<String, Entity.Field> fields, int words) {
    List<Shape.Field> shapes = new ArrayList<>();
    int depth = 0;
    for (Entity.Field field : fields.values()) {
      shapes.add(new Shape.Field(field.name(), field.offset(), field.type().shape));
      depth = Math.max(depth, field.type().depth);
    }
    return new Type(new RecordOf(fields), new Shape.RecordOf(name, words, shapes), depth + 1);
  }

  public static Type channel(String name, List<Type> messages) {
    return new Type(new Channel(messages), new Shape.Scalar(name, 1, Meaning.OPAQUE), 0);
  }

  public String name() {
    return shape.name();
  }

  public int words() {
    return shape.words();
  }

  public Form form() {
    return form;
  }

  public Shape shape() {
    return shape;
  }

  /** How many arrays and records lie inside one another in it. */
  public int depth() {
    return depth;
  }

  public boolean isOrdinal() {
    return form instanceof Ordinal;
  }

  public boolean isNumeric() {
    return this == INTEGER || this == REAL;
  }

  public boolean fits(Type other) {
    return this == other || this == UNKNOWN || other == UNKNOWN;
  }
}
