{ The same work as matrix.edison. }
program matrices;
const n = 30;
type
  vector = array [1..n] of integer;
  matrix = array [1..n] of vector;
var rounds, count, sum: integer;

function product: integer;
var a, b, c: matrix; i, j, k, s: integer;
begin
  for i := 1 to n do
    for j := 1 to n do
      begin a[i, j] := (i + j) mod 11; b[i, j] := (i * j) mod 13 end;
  for i := 1 to n do
    for j := 1 to n do
      begin
        s := 0;
        for k := 1 to n do s := s + a[i, k] * b[k, j];
        c[i, j] := s
      end;
  product := c[7, 11] + c[n, n]
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do sum := (sum + product) mod 10007;
  writeln(sum:1)
end.
