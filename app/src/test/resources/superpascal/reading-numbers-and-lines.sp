program reading;
var i, j: integer; x, y: real; c, d: char;
begin
  { reads: -12+3 4.5e1x 7.e }
  { reads: rest }
  read(i, j, x, c, y, d); readln;
  writeln(i:1, j:2, x:5:1, c, y:4:1, d, eoln, eof); { writes: -12 3 45.0x 7.0.falsefalse }
  read(i) { fails: input error: expected an integer, but found 'r' }
end.
