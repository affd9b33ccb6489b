package edison.app.generated;

import static edison.app.generated.Operator.Scalar.BOOL;
import static edison.app.generated.Operator.Scalar.INT;
import static edison.app.generated.Operator.Scalar.REAL;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A way to make an expression of others. Every value is a double, which holds any integer exactly;
 * false is 0 and true 1.
 *
 * @param form its text, with {@code %s} for each operand
 * @param rule its value, which is not a number or lies outside the type if the run must fail
 */
record Operator(
    Scalar result, String form, List<Scalar> operands, ToDoubleFunction<double[]> rule) {
  enum Scalar {
    INT("i"),
    BOOL("b"),
    REAL("r");

    /** Ends the name of every variable of this type. */
    final String letter;

    Scalar(String letter) {
      this.letter = letter;
    }
  }

  static Operator unary(Scalar result, String form, Scalar operand, DoubleUnaryOperator rule) {
    return new Operator(result, form, List.of(operand), x -> rule.applyAsDouble(x[0]));
  }

  static Operator binary(Scalar result, String form, Scalar operands, DoubleBinaryOperator rule) {
    return new Operator(
        result, form, List.of(operands, operands), x -> rule.applyAsDouble(x[0], x[1]));
  }

  static Operator infix(Scalar type, String symbol, DoubleBinaryOperator rule) {
    return binary(type, "(%s " + symbol + " %s)", type, rule);
  }

  static Operator relation(Scalar operands, String symbol, BiPredicate<Double, Double> holds) {
    return binary(
        BOOL, "(%s " + symbol + " %s)", operands, (x, y) -> truth(holds.test(x + 0.0, y + 0.0)));
  }

  static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  static double quotient(double x, double y) {
    return (x - x % y) / y;
  }

  static List<Operator> relations(Scalar type) {
    return List.of(
        relation(type, "=", Double::equals),
        relation(type, "<>", (x, y) -> !x.equals(y)),
        relation(type, "<", (x, y) -> x < y),
        relation(type, "<=", (x, y) -> x <= y),
        relation(type, ">", (x, y) -> x > y),
        relation(type, ">=", (x, y) -> x >= y));
  }

  /** What Edison and both Pascals have, given the functions that their programs declare. */
  static Stream<Operator> common(String and) {
    Stream<Operator> operators =
        Stream.of(
            infix(BOOL, and, (x, y) -> (int) x & (int) y),
            infix(BOOL, "or", (x, y) -> (int) x | (int) y),
            unary(BOOL, "(not %s)", BOOL, x -> (short) (1 - (int) x)),
            new Operator(
                BOOL,
                "(%s " + and + " %s or not %s)",
                List.of(BOOL, BOOL, BOOL),
                x -> ((int) x[0] & (int) x[1]) | (short) (1 - (int) x[2])),
            infix(INT, "div", Operator::quotient),
            new Operator(
                INT, "pick(%s, %s, %s)", List.of(BOOL, INT, INT), x -> x[0] != 0 ? x[1] : x[2]),
            binary(BOOL, "second(%s, %s)", BOOL, (x, y) -> y));
    return Stream.of(operators, arithmetic(INT), relations(INT).stream(), relations(BOOL).stream())
        .flatMap(stream -> stream);
  }

  /** What both Pascals have besides. */
  static Stream<Operator> pascal() {
    Stream<Operator> operators =
        Stream.of(
            unary(INT, "abs(%s)", INT, Math::abs),
            unary(INT, "succ(%s)", INT, x -> x + 1),
            unary(INT, "pred(%s)", INT, x -> x - 1),
            unary(INT, "trunc(%s)", REAL, x -> (double) (long) x),
            unary(INT, "pick(%s > 0.5, 1, 2)", REAL, x -> x > 0.5 ? 1 : 2),
            unary(REAL, "abs(%s)", REAL, Math::abs),
            infix(REAL, "/", (x, y) -> x / y),
            binary(REAL, "first(%s, %s)", REAL, (x, y) -> x));
    return Stream.of(operators, arithmetic(REAL), relations(REAL).stream())
        .flatMap(stream -> stream);
  }

  private static Stream<Operator> arithmetic(Scalar type) {
    return Stream.of(
        infix(type, "+", (x, y) -> x + y),
        infix(type, "-", (x, y) -> x - y),
        infix(type, "*", (x, y) -> x * y),
        unary(type, "(-%s)", type, x -> -x),
        unary(type, "(%s)", type, x -> x));
  }
}
