{ Counts the steps until points leave the Mandelbrot set.
  Reads a number of rounds and writes a check sum. }
program escape;
const side = 24; most = 40;
var rounds, count, sum: integer;

function steps(a, b: real): integer;
var x, y, next: real; taken: integer;
begin
  x := 0.0; y := 0.0; taken := 0;
  while (taken < most) and (x * x + y * y <= 4.0) do
    begin next := x * x - y * y + a; y := 2.0 * x * y + b; x := next; taken := taken + 1 end;
  steps := taken
end;

function checksum: integer;
var i, j, total: integer;
begin
  total := 0;
  for i := 1 to side do
    for j := 1 to side do total := total + steps(i / 9.0 - 2.0, j / 12.0 - 1.0);
  checksum := total
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do sum := (sum + checksum) mod 10007;
  writeln(sum:1)
end.
