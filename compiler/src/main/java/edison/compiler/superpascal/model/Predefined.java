package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.superpascal.syntax.Limits;
import edison.vm.symbols.Shape.Meaning;
import java.util.Optional;

/** The types that every program knows. Two types are the same only if they are one object. */
public final class Predefined {
  public static final OrdinalType INTEGER =
      OrdinalType.standard("integer", Meaning.INTEGER, Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final OrdinalType BOOLEAN = OrdinalType.standard("boolean", Meaning.BOOLEAN, 0, 1);
  public static final OrdinalType CHAR = OrdinalType.standard("char", Meaning.CHARACTER, 0, 127);
  public static final Type REAL = Type.Scalar.real("real");
  public static final Type STRING = new ArrayType("string", INTEGER, 1, Limits.STRING_LENGTH, CHAR);
  public static final Type UNKNOWN = Type.Scalar.unknown("?");

  /** Stands for an expression with a mistake. */
  public static final Value FAULTY = new Value.Ordinal(0, UNKNOWN);

  private Predefined() {}

  public static boolean isNumeric(Type type) {
    return type == INTEGER || type == REAL;
  }

  public static Value real(double number) {
    return new Value.Real(number, REAL, Optional.empty());
  }
}
