program ends;
type colour = (red, green, blue);
var i, n, low, sum: integer; c: colour; b: boolean;
begin
  n := maxint; low := -maxint - 1;
  for i := maxint - 1 to maxint do write(maxint - i:2);
  for i := n - 1 to n do write(n - i:2);
  for i := low + 1 downto low do write(i - low:2);
  for c := red to blue do write(ord(c):2);
  for b := true downto false do write(b:6);
  for i := 2 to 1 do write('never');
  writeln; { writes:  1 0 1 0 1 0 0 1 2  true false }
  sum := 0;
  for i := n - 1 to n do sum := sum + 1;
  for i := low + 2 downto low do sum := sum + 10;
  for i := n - 3 to n - 1 do sum := sum + 100;
  for i := low + 2 downto low + 1 do sum := sum + 1000;
  for i := n to n - 1 do sum := 0;
  writeln(sum:1); { writes: 2332 }
  i := 3;
  for i := 1 to i do write(i:1);
  n := 2;
  for i := 1 to n do begin n := 9; write(i:1) end;
  writeln { writes: 12312 }
end.
