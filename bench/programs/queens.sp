{ The same work as queens.edison. A recursive procedure must get the board as a parameter. }
program queens;
type
  rows = array [1..8] of boolean;
  diagonals = array [0..16] of boolean;
  board = record row: rows; up, down: diagonals; found: integer end;
var b: board; rounds, count, sum, i: integer;

procedure try(var b: board; column: integer);
var r: integer;
begin
  for r := 1 to 8 do
    if b.row[r] and b.up[r + column] and b.down[r - column + 8] then
      if column = 8 then b.found := b.found + 1
      else
        begin
          b.row[r] := false; b.up[r + column] := false; b.down[r - column + 8] := false;
          try(b, column + 1);
          b.row[r] := true; b.up[r + column] := true; b.down[r - column + 8] := true
        end
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do
    begin
      for i := 0 to 16 do begin b.up[i] := true; b.down[i] := true end;
      for i := 1 to 8 do b.row[i] := true;
      b.found := 0; try(b, 1);
      sum := (sum + b.found) mod 10007
    end;
  writeln(sum:1)
end.
