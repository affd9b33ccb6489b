package edison.app.generated;

import static edison.app.generated.Operator.Scalar.BOOL;
import static edison.app.generated.Operator.Scalar.INT;
import static edison.app.generated.Operator.binary;
import static edison.app.generated.Operator.infix;
import static edison.app.generated.Operator.unary;

import edison.app.generated.Operator.Scalar;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** occam. It has only words; here a boolean is a word that is known to be TRUE (-1) or FALSE. */
final class OccamDialect implements Dialect {
  private static final String PROGRAM =
      """
      DEF digits = "9876543210123456789" :
      PROC show (VALUE n) =
        VAR power :
        SEQ
          IF
            n < 0
              screen ! '-'
          power := 1
          WHILE ((n / power) / 10) <> 0
            power := 10 * power
          WHILE power > 0
            SEQ
              screen ! digits[BYTE ((n / power) \\ 10) + 10]
              power := power / 10
          screen ! ' ' :
      VAR gi, gb, xi, xb, rowi[4], rowb[4], tablei[4], tableb[4] :
      PROC outer =
        VAR oi, ob, byi[2], byb[2] :
        PROC inner (VAR vi, vb, listi[], listb[]) =
          VAR li, lb, mi, mb, owni[4], ownb[4] :
          SEQ
      %s      SKIP :
        inner (xi, xb, tablei, tableb) :
      SEQ
        outer
        %s
          SKIP
          SEQ
      %s""";

  @Override
  public String file() {
    return "p.occ";
  }

  @Override
  public long greatestInteger() {
    return Integer.MAX_VALUE;
  }

  @Override
  public List<Scalar> types() {
    return List.of(INT, BOOL);
  }

  @Override
  public List<Operator> operators() {
    Stream<Operator> own =
        Stream.of(
            infix(BOOL, "AND", Math::min),
            infix(BOOL, "OR", Math::max),
            unary(BOOL, "(NOT %s)", BOOL, x -> 1 - x),
            new Operator(
                BOOL,
                "(%s OR %s OR %s)",
                List.of(BOOL, BOOL, BOOL),
                x -> Math.signum(x[0] + x[1] + x[2])),
            infix(BOOL, "/\\", Math::min),
            infix(BOOL, "\\/", Math::max),
            infix(BOOL, "><", (x, y) -> Math.abs(x - y)),
            infix(BOOL, "=", (x, y) -> 1 - Math.abs(x - y)),
            infix(BOOL, "<", (x, y) -> Operator.truth(-x < -y)),
            binary(BOOL, "(%s AFTER %s)", INT, (x, y) -> Operator.truth((int) x - (int) y > 0)),
            unary(INT, "%s", BOOL, x -> -x),
            unary(INT, "(-%s)", BOOL, x -> x),
            unary(INT, "(-%s)", INT, x -> -(int) x),
            unary(INT, "(NOT %s)", INT, x -> ~(int) x),
            onWords("+", (x, y) -> x + y),
            onWords("-", (x, y) -> x - y),
            onWords("*", (x, y) -> x * y),
            onWords("/\\", (x, y) -> x & y),
            onWords("\\/", (x, y) -> x | y),
            onWords("><", (x, y) -> x ^ y),
            onWords("AND", (x, y) -> x == 0 ? 0 : y),
            onWords("OR", (x, y) -> x == -1 ? -1 : y),
            infix(INT, "/", (x, y) -> y == 0 ? Double.NaN : (int) (long) Operator.quotient(x, y)),
            infix(INT, "\\", (x, y) -> x % y),
            infix(INT, "<<", (x, y) -> y < 0 ? Double.NaN : y > 31 ? 0 : (int) x << (int) y),
            infix(INT, ">>", (x, y) -> y < 0 ? Double.NaN : y > 31 ? 0 : (int) x >>> (int) y));
    return Stream.concat(own, Operator.relations(INT).stream()).toList();
  }

  private static Operator onWords(String symbol, IntBinaryOperator rule) {
    return infix(INT, symbol, (x, y) -> rule.applyAsInt((int) x, (int) y));
  }

  @Override
  public List<Place> outerPlaces() {
    return Place.of("g@", "x@", "row@[#]", "table@[#]");
  }

  @Override
  public List<Place> innerPlaces() {
    return Stream.concat(
            Place.of("l@", "m@", "o@", "own@[#]", "by@[-?]").stream(),
            Stream.of(new Place("v@", "x@"), new Place("list@[#]", "table@[#]")))
        .toList();
  }

  @Override
  public Effects effects() {
    return Effects.NONE;
  }

  @Override
  public String integer(long value) {
    return value < 0 ? "#%X".formatted((int) value) : Long.toString(value);
  }

  @Override
  public String truth(boolean value) {
    return value ? "TRUE" : "FALSE";
  }

  @Override
  public List<String> choices() {
    return List.of(
        "IF\n  %s\n    show (1)\n  TRUE\n    show (0)",
        "PRI ALT\n  %s & SKIP\n    show (1)\n  SKIP\n    show (0)");
  }

  @Override
  public boolean takesIntegersAsConditions() {
    return true;
  }

  @Override
  public String show(Scalar type) {
    return type == INT ? "show (%s)" : "show (-%s)";
  }

  @Override
  public String program(List<String> inner, List<String> outer, boolean inProcess) {
    return PROGRAM.formatted(
        String.join("\n", inner).indent(6),
        inProcess ? "PAR" : "SEQ",
        String.join("\n", outer).indent(6));
  }
}
