package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.vm.symbols.Shape;
import edison.vm.symbols.Shape.Meaning;

/** The types that every program knows, the limits of the others, and which of them fit together. */
public final class Predefined {
  /** For a type, and for all the variables of a block. */
  public static final int MAX_WORDS = 1 << 20;

  public static final int MAX_DEPTH = 100;

  /** The greatest character, set member, case label and value of a list of names. */
  public static final int MAX_SMALL = 127;

  public static final OrdinalType INTEGER =
      OrdinalType.standard("INTEGER", Meaning.INTEGER, Short.MIN_VALUE, Short.MAX_VALUE);
  public static final OrdinalType CHAR =
      OrdinalType.standard("CHAR", Meaning.CHARACTER, 0, MAX_SMALL);
  public static final OrdinalType BOOLEAN = OrdinalType.standard("BOOLEAN", Meaning.BOOLEAN, 0, 1);
  public static final Type REAL = Type.Scalar.real("REAL");
  public static final Type QUEUE = new Queue(new Shape.Scalar("QUEUE", 1, Meaning.WAITING_PLACE));
  public static final Type UNKNOWN = Type.Scalar.unknown("UNKNOWN");

  /** Stands for an expression with a mistake. */
  public static final Value FAULTY = new Value.Ordinal(0, UNKNOWN);

  private record Queue(Shape shape) implements Type.Own {
    @Override
    public boolean isActive() {
      return true;
    }
  }

  private Predefined() {}

  /** The type of a quoted text. */
  public static Type string(int length) {
    OrdinalType index = INTEGER.subrange("1.." + length, 1, length);
    return new ArrayType("a string of " + length + " characters", index, 1, length, CHAR);
  }

  public static boolean isString(Type type) {
    return type instanceof ArrayType array && CHAR.isBaseOf(array.element());
  }

  /** Whether values of two types can meet in an operation. */
  public static boolean areCompatible(Type first, Type second) {
    if (first == second || first == UNKNOWN || second == UNKNOWN) {
      return true;
    } else if (first instanceof OrdinalType left && second instanceof OrdinalType right) {
      return left.base() == right.base();
    } else if (first instanceof SetType left && second instanceof SetType right) {
      return areCompatible(left.member(), right.member());
    }
    return isString(first) && isString(second) && first.words() == second.words();
  }
}
