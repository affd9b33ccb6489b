{ Heat spreads through a plate, until the change is measured.
  Reads a number of rounds and writes a check sum. }
program heat;
const n = 20; edge = 21; sweeps = 20;
type row = array [0..edge] of real; plate = array [0..edge] of row;
var rounds, count, sum: integer;

function checksum: integer;
var u: plate; i, j, sweep: integer; mean, change: real;
begin
  for i := 0 to edge do
    for j := 0 to edge do
      if i = 0 then u[i, j] := 100.0 else u[i, j] := 0.0;
  change := 0.0;
  for sweep := 1 to sweeps do
    for i := 1 to n do
      for j := 1 to n do
        begin
          mean := (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1]) / 4.0;
          change := change + abs(mean - u[i, j]);
          u[i, j] := mean
        end;
  checksum := trunc(change)
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do sum := (sum + checksum) mod 10007;
  writeln(sum:1)
end.
