{ The lengths of Bezier curves, which are halved by recursion until the pieces are almost straight.
  Reads a number of rounds and writes a check sum. }
program bezier;
const degree = 3; curves = 8; tolerance = 0.005;
type point = record x, y: real end;
  curve = array [0..degree] of point;
var rounds, count, sum: integer;

function distance(p, q: point): real;
begin distance := sqrt(sqr(p.x - q.x) + sqr(p.y - q.y)) end;

{ De Casteljau's construction of the two halves. }
procedure halve(c: curve; var left, right: curve);
var level, i: integer;
begin
  right := c; left[0] := c[0];
  for level := 1 to degree do
    begin
      for i := 0 to degree - level do
        begin
          right[i].x := (right[i].x + right[i + 1].x) / 2.0;
          right[i].y := (right[i].y + right[i + 1].y) / 2.0
        end;
      left[level] := right[0]
    end
end;

procedure measure(c: curve; var length: real; var pieces: integer);
var left, right: curve; chord, polygon: real; i: integer;
begin
  chord := distance(c[0], c[degree]); polygon := 0.0;
  for i := 1 to degree do polygon := polygon + distance(c[i - 1], c[i]);
  if polygon - chord < tolerance then
    begin length := length + (chord + polygon) / 2.0; pieces := pieces + 1 end
  else
    begin
      halve(c, left, right);
      measure(left, length, pieces); measure(right, length, pieces)
    end
end;

procedure survey(var sum: integer);
var c: curve; length: real; pieces, k, i: integer;
begin
  length := 0.0; pieces := 0;
  for k := 1 to curves do
    begin
      for i := 0 to degree do
        begin
          c[i].x := 12.5 * ((k + 5 * i * i) mod 11);
          c[i].y := 7.5 * ((3 * k + 8 * i) mod 13)
        end;
      measure(c, length, pieces)
    end;
  sum := (sum + trunc(10.0 * length) + pieces) mod 10007
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do survey(sum);
  writeln(sum:1)
end.
