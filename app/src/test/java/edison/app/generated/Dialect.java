package edison.app.generated;

import edison.app.generated.Operator.Scalar;
import edison.app.generated.Product.Way;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one language writes an {@link ExpressionProgram}, and what its operators mean. The defaults
 * are Pascal's.
 */
interface Dialect {
  /**
   * A variable, or a family of elements.
   *
   * @param form its text, with {@code @} for the type's letter, {@code #} for an index from 1 to 3
   *     and {@code ?} for a boolean one
   * @param cell the form of the variable that it stands for: another if it is a var parameter
   */
  record Place(String form, String cell) {
    static List<Place> of(String... forms) {
      return Stream.of(forms).map(form -> new Place(form, form)).toList();
    }
  }

  String file();

  default List<Way> ways() {
    return List.of(Way.CORE, Way.SEEDED);
  }

  long greatestInteger();

  default List<Scalar> types() {
    return List.of(Scalar.values());
  }

  /** The first ones that give a boolean are its logical operators: and, or, not. */
  List<Operator> operators();

  /** The variables of the outermost block. */
  List<Place> outerPlaces();

  /** The further ones that the innermost procedure sees. */
  List<Place> innerPlaces();

  /** Whether that procedure may use a variable by its own name and as a var parameter too. */
  default boolean allowsAliases() {
    return true;
  }

  /**
   * The variables for which a function {@code swap@} exists, which stores a value and gives the old
   * one.
   */
  enum Effects {
    NONE,
    /** It takes the value, and stores it in {@code g@}. */
    ONE_VARIABLE,
    /** It takes a var parameter and the value. */
    ANY_VARIABLE
  }

  Effects effects();

  default String integer(long value) {
    return value < -greatestInteger()
        ? "(-" + greatestInteger() + " - 1)"
        : value < 0 ? "(" + value + ")" : Long.toString(value);
  }

  default String truth(boolean value) {
    return Boolean.toString(value);
  }

  /** Forms of a statement that writes 1 if its condition holds, and else 0. */
  default List<String> choices() {
    return List.of("if %s then show(1) else show(0)");
  }

  default boolean takesIntegersAsConditions() {
    return false;
  }

  /** A statement that writes a value and a space; for a real, 1 if it equals the second operand. */
  default String show(Scalar type) {
    return switch (type) {
      case INT -> "show(%s)";
      case BOOL -> "show(pick(%s, 1, 0))";
      case REAL -> "compare(%s, %s)";
    };
  }

  /** The outer statements follow a call of the procedure that holds the inner ones. */
  String program(List<String> inner, List<String> outer, boolean inProcess);

  static String sequence(List<String> statements) {
    return String.join(";\n", statements).indent(4);
  }
}
