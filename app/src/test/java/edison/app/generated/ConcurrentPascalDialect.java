package edison.app.generated;

import static edison.app.generated.Operator.Scalar.INT;
import static edison.app.generated.Operator.Scalar.REAL;
import static edison.app.generated.Operator.infix;
import static edison.app.generated.Operator.unary;

import java.util.List;
import java.util.stream.Stream;

/** Concurrent Pascal, whose routines do not nest. */
final class ConcurrentPascalDialect implements Dialect {
  private static final String PROGRAM =
      """
      type device = (terminal); operation = (input, output);
        request = record what: operation; result, argument: integer end;
        item = record fi: integer; fb: boolean; fr: real end; items = array (.1..3.) of item;
        ints = array (.1..3.) of integer; bools = array (.1..3.) of boolean;
        reals = array (.1..3.) of real; pair = array (.false..true.) of item;
      %s
      var gi, xi: integer; gb, xb: boolean; gr, xr: real; one: item; table: items;
        rowi: ints; rowb: bools; rowr: reals;
      procedure put(c: char);
      var x: char; r: request;
      begin x:= c; r.what:= output; io(x, r, terminal) end;
      procedure show(n: integer);
      var power: integer;
      begin
        if n < 0 then put('-'); power:= 1;
        while n div power div 10 <> 0 do power:= 10 * power;
        repeat put(chr(abs(n div power mod 10) + 48)); power:= power div 10 until power = 0;
        put(' ')
      end;
      procedure compare(x, y: real); begin if x = y then show(1) else show(0) end;
      function pick(b: boolean; x, y: integer): integer; begin if b then pick:= x else pick:= y end;
      function first(x, y: real): real; begin first:= x end;
      function second(a, b: boolean): boolean; begin second:= b end;
      function swapi(n: integer): integer; begin swapi:= gi; gi:= n end;
      function swapb(b: boolean): boolean; begin swapb:= gb; gb:= b end;
      function swapr(r: real): real; begin swapr:= gr; gr:= r end;
      procedure inner(var vi: integer; var vb: boolean; var vr: real; var list: items);
      var li, mi: integer; lb, mb: boolean; lr, mr: real; owni: ints; ownb: bools; ownr: reals;
        by: pair;
      begin
      %send;
      begin inner(xi, xb, xr, table);
      %send%s.
      """;

  @Override
  public String file() {
    return "p.cpas";
  }

  @Override
  public long greatestInteger() {
    return Short.MAX_VALUE;
  }

  @Override
  public List<Operator> operators() {
    return Stream.of(
            Operator.common("&"),
            Operator.pascal(),
            Stream.of(
                infix(INT, "mod", (x, y) -> x / y > Short.MAX_VALUE ? Double.NaN : x % y),
                unary(REAL, "conv(%s)", INT, x -> x)))
        .flatMap(operators -> operators)
        .toList();
  }

  @Override
  public List<Place> outerPlaces() {
    return Place.of("g@", "x@", "one.f@", "row@(.#.)", "table(.#.).f@");
  }

  @Override
  public List<Place> innerPlaces() {
    return Stream.concat(
            Place.of("l@", "m@", "own@(.#.)", "by(.?.).f@").stream(),
            Stream.of(new Place("v@", "x@"), new Place("list(.#.).f@", "table(.#.).f@")))
        .toList();
  }

  @Override
  public Effects effects() {
    return Effects.ONE_VARIABLE;
  }

  @Override
  public String program(List<String> inner, List<String> outer, boolean inProcess) {
    return PROGRAM.formatted(
        inProcess ? "type worker = process;" : "",
        Dialect.sequence(inner),
        Dialect.sequence(outer),
        inProcess ? "; var w: worker; begin init w end" : "");
  }
}
