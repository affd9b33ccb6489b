package edison.app.generated;

import static edison.app.generated.Operator.Scalar.BOOL;
import static edison.app.generated.Operator.Scalar.INT;
import static edison.app.generated.Operator.infix;
import static edison.app.generated.Operator.unary;

import edison.app.generated.Operator.Scalar;
import edison.app.generated.Product.Way;
import java.util.List;
import java.util.stream.Stream;

/** Edison, where a boolean may hold any word. */
final class EdisonDialect implements Dialect {
  private static final String PROGRAM =
      """
      record item (fi: int; fb: bool)
      array items [1:3] (item) array ints [1:3] (int) array bools [1:3] (bool)
      array intpair [false:true] (int) array boolpair [false:true] (bool)
      %s\
        var gi, xi: int; gb, xb: bool; one: item; table: items; rowi: ints; rowb: bools
        proc pick(b: bool; x, y: int): int
        begin if b do val pick := x else true do val pick := y end end
        proc second(a, b: bool): bool begin val second := b end
        proc swapi(var v: int; n: int): int begin val swapi := v; v := n end
        proc swapb(var v: bool; b: bool): bool begin val swapb := v; v := b end
        proc outer
          var oi: int; ob: bool; byi: intpair; byb: boolpair
          proc inner(var vi: int; var vb: bool; var list: items; pi: int; pb: bool)
          var li, mi: int; lb, mb: bool; owni: ints; ownb: bools
          begin
      %s    end
        begin inner(xi, xb, table, 0, false) end
      begin outer; %s
      %send%s
      """;

  @Override
  public String file() {
    return "p.edison";
  }

  @Override
  public List<Way> ways() {
    return List.of(Way.values());
  }

  @Override
  public long greatestInteger() {
    return Short.MAX_VALUE;
  }

  @Override
  public List<Scalar> types() {
    return List.of(INT, BOOL);
  }

  @Override
  public List<Operator> operators() {
    return Stream.concat(
            Operator.common("and"),
            Stream.of(
                infix(INT, "mod", (x, y) -> x / y > Short.MAX_VALUE ? Double.NaN : x % y),
                unary(INT, "int(%s)", BOOL, x -> x),
                unary(INT, "%s:int", BOOL, x -> x),
                unary(BOOL, "bool(%s)", INT, x -> x)))
        .toList();
  }

  @Override
  public List<Place> outerPlaces() {
    return Place.of("g@", "x@", "one.f@", "row@[#]", "table[#].f@");
  }

  @Override
  public List<Place> innerPlaces() {
    return Stream.concat(
            Place.of("l@", "m@", "p@", "o@", "own@[#]", "by@[?]").stream(),
            Stream.of(new Place("v@", "x@"), new Place("list[#].f@", "table[#].f@")))
        .toList();
  }

  @Override
  public Effects effects() {
    return Effects.ANY_VARIABLE;
  }

  @Override
  public String integer(long value) {
    return value < 0 ? "#" + Long.toOctalString(value & 0xFFFF) : Long.toString(value);
  }

  @Override
  public List<String> choices() {
    return List.of(
        "if %s do show(1) else true do show(0) end", "when %s do show(1) else true do show(0) end");
  }

  @Override
  public String show(Scalar type) {
    return type == INT ? "show(%s)" : "show(int(%s))";
  }

  @Override
  public String program(List<String> inner, List<String> outer, boolean inProcess) {
    return PROGRAM.formatted(
        ProgramText.SHOW,
        Dialect.sequence(inner),
        inProcess ? "cobegin 1 do" : "",
        Dialect.sequence(outer),
        inProcess ? " end" : "");
  }
}
