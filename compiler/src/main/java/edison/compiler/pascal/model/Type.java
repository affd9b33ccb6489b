package edison.compiler.pascal.model;

import edison.vm.code.WideOpcode;
import edison.vm.symbols.Shape;

/** A type as it lies in the store. Which types fit one another is each language's own rule. */
public sealed interface Type permits Type.Scalar, OrdinalType, ArrayType, RecordType, Type.Own {
  /** How a debugger shows its values. */
  Shape shape();

  /** The name it was defined with, or else a short description. */
  default String name() {
    return shape().name();
  }

  default int words() {
    return shape().words();
  }

  /** How many structured types lie inside one another in it. */
  default int depth() {
    return 0;
  }

  /** Whether its values are never copied, as a monitor is not, or an array of them. */
  default boolean isActive() {
    return false;
  }

  default boolean isOrdinal() {
    return this instanceof OrdinalType;
  }

  default boolean isReal() {
    return this instanceof Scalar scalar && scalar.shape().meaning() == Shape.Meaning.REAL;
  }

  /** A size as a type keeps it. One that is too great for an {@code int} is a mistake anyway. */
  static int saturated(long words) {
    return (int) Math.min(words, Integer.MAX_VALUE);
  }

  /** A standard type that has no parts and is not ordinal. */
  record Scalar(Shape.Scalar shape) implements Type {
    public static Scalar real(String name) {
      return new Scalar(new Shape.Scalar(name, WideOpcode.REAL_WORDS, Shape.Meaning.REAL));
    }

    /** The type of a phrase with a mistake. It fits everywhere, so that no others follow. */
    public static Scalar unknown(String name) {
      return new Scalar(new Shape.Scalar(name, 1, Shape.Meaning.OPAQUE));
    }

    /** Written out, since Java's own takes long to make. */
    @Override
    public int hashCode() {
      return shape.name().hashCode();
    }
  }

  /** A kind of type that only one of the languages has. */
  non-sealed interface Own extends Type {}
}
