{ The shortest routes between all towns, after Floyd and Warshall.
  Reads a number of rounds and writes a check sum. }
program routes;
const n = 24;
type row = array [1..n] of integer; map = array [1..n] of row;
var rounds, count, sum: integer;

function checksum: integer;
var d: map; i, j, k, detour, total: integer;
begin
  for i := 1 to n do
    for j := 1 to n do d[i, j] := (i * 31 + j * j * 17) mod 97 + 1;
  for k := 1 to n do
    for i := 1 to n do
      for j := 1 to n do
        begin
          detour := d[i, k] + d[k, j];
          if detour < d[i, j] then d[i, j] := detour
        end;
  total := 0;
  for i := 1 to n do total := total + d[i, n + 1 - i];
  checksum := total
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do sum := (sum + checksum) mod 10007;
  writeln(sum:1)
end.
