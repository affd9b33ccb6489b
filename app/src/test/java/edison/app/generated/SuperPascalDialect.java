package edison.app.generated;

import static edison.app.generated.Operator.Scalar.BOOL;
import static edison.app.generated.Operator.Scalar.INT;
import static edison.app.generated.Operator.Scalar.REAL;
import static edison.app.generated.Operator.binary;
import static edison.app.generated.Operator.infix;
import static edison.app.generated.Operator.unary;

import java.util.List;
import java.util.stream.Stream;

/** SuperPascal, whose functions have no side effects and whose integers mix with reals. */
final class SuperPascalDialect implements Dialect {
  private static final String PROGRAM =
      """
      program p;
      type item = record fi: integer; fb: boolean; fr: real end; items = array [1..3] of item;
        ints = array [1..3] of integer; bools = array [1..3] of boolean;
        reals = array [1..3] of real; pair = array [false..true] of item;
      var gi, xi: integer; gb, xb: boolean; gr, xr: real; one: item; table: items;
        rowi: ints; rowb: bools; rowr: reals;
      procedure show(n: integer); begin write(n:1, ' ') end;
      procedure compare(x, y: real); begin if x = y then show(1) else show(0) end;
      function pick(b: boolean; x, y: integer): integer;
      begin if b then pick := x else pick := y end;
      function first(x, y: real): real; begin first := x end;
      function second(a, b: boolean): boolean; begin second := b end;
      procedure outer;
      var ui: integer; ub: boolean; ur: real; by: pair;
        procedure inner(var vi: integer; var vb: boolean; var vr: real; var list: items;
          pi: integer; pb: boolean; pr: real);
        var li, mi: integer; lb, mb: boolean; lr, mr: real; owni: ints; ownb: bools; ownr: reals;
        begin
      %s  end;
      begin inner(xi, xb, xr, table, 0, false, 0.0) end;
      begin outer; %s
      %send%s.
      """;

  @Override
  public String file() {
    return "p.sp";
  }

  @Override
  public long greatestInteger() {
    return Integer.MAX_VALUE;
  }

  @Override
  public List<Operator> operators() {
    Stream<Operator> own =
        Stream.of(
            infix(INT, "mod", (x, y) -> y > 0 ? Math.floorMod((int) x, (int) y) : Double.NaN),
            unary(INT, "sqr(%s)", INT, x -> x * x),
            unary(INT, "ord(%s)", BOOL, x -> x),
            unary(INT, "round(%s)", REAL, x -> Math.signum(x) * Math.round(Math.abs(x))),
            unary(BOOL, "odd(%s)", INT, x -> Math.abs(x % 2)),
            unary(REAL, "sqr(%s)", REAL, x -> x * x),
            unary(REAL, "sqrt(%s)", REAL, Math::sqrt),
            binary(REAL, "(%s / %s)", INT, (x, y) -> x / y),
            binary(REAL, "first(%s, %s)", INT, (x, y) -> x),
            new Operator(REAL, "(%s - %s)", List.of(INT, REAL), x -> x[0] - x[1]),
            new Operator(REAL, "(%s + %s)", List.of(REAL, INT), x -> x[0] + x[1]),
            new Operator(BOOL, "(%s < %s)", List.of(INT, REAL), x -> Operator.truth(x[0] < x[1])));
    return Stream.of(Operator.common("and"), Operator.pascal(), own)
        .flatMap(operators -> operators)
        .toList();
  }

  @Override
  public List<Place> outerPlaces() {
    return Place.of("g@", "x@", "one.f@", "row@[#]", "table[#].f@");
  }

  @Override
  public List<Place> innerPlaces() {
    return Stream.concat(
            Place.of("l@", "m@", "p@", "u@", "own@[#]", "by[?].f@").stream(),
            Stream.of(new Place("v@", "x@"), new Place("list[#].f@", "table[#].f@")))
        .toList();
  }

  @Override
  public boolean allowsAliases() {
    return false;
  }

  @Override
  public Effects effects() {
    return Effects.NONE;
  }

  @Override
  public String program(List<String> inner, List<String> outer, boolean inProcess) {
    return PROGRAM.formatted(
        Dialect.sequence(inner),
        inProcess ? "parallel assume true |" : "",
        Dialect.sequence(outer),
        inProcess ? " end" : "");
  }
}
