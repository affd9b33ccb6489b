program places;
type pair = record x, y: real end; pairs = array [1..2] of pair;
var g: real; p: pairs; i: integer;
procedure work(var r: real; var q: pairs; v: real);
var l: real;
begin
  l := 8; i := 2;
  q[i].x := l - r; q[i].y := r - l; q[1].x := 1 - q[i].x; q[1].y := q[i].x / q[i].y;
  r := v / l + v * r - sqr(v) + sqr(q[i].x) - sqr(l - 7);
  l := l; q[1] := q[1];
  writeln(q[i].x < l, l < q[i].x, r >= r, 0.0 = -0.0, q[i].y <> -l, 3 / 2:4:1)
end;
begin
  g := 2; work(g, p, 4); { writes:  truefalse true true true 1.5 }
  writeln(p[1].x:5:1, p[1].y:5:1, p[2].x:4:1, p[2].y:5:1, g:5:1); { writes:  -5.0 -1.0 6.0 -6.0 27.5 }
  writeln(round(0.49999999999999994):1, round(-2.5):3, trunc(-2.9):3, abs(-g):5:1) { writes: 0 -3 -2 27.5 }
end.
