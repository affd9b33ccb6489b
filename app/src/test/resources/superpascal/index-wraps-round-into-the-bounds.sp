{ The sum overflows, although in 32 bits it would lie within the bounds. }
program wraps;
const low = -2147483647; high = -2147483646;
type row = array [low..high] of integer;
var a: row; i: integer;
begin
  i := maxint;
  a[i + 2] := 1 { fails: range error: 2147483647 + 2 is too large for an integer }
end.
