program joined;
type reals = array [1..2] of real;
var g, h: real; v: reals; k: integer;
procedure work(var a: reals; i, j: integer);
var x, y, z: real;
begin
  x := a[i]; y := a[i] - a[j];
  writeln(x:4:1, y:5:1); { writes:  1.5 -2.5 }
  writeln(g + h:4:1, g - h:5:1, g * h:5:1, g / h:5:2); { writes: 10.0 -6.0 16.0 0.25 }
  z := x + y + g; a[i] := x + y;
  writeln(z:3:1, a[i]:5:1); { writes: 1.0 -1.0 }
  writeln(x * y + g:5:2, x * y - g:6:2, x * y * g:5:1, x * y + g + h:5:2); { writes: -1.75 -5.75 -7.5 6.25 }
  a[j] := z; writeln(a[j]:3:1); { writes: 1.0 }
  a[j] := h + x * y;
  if x < y then write('below');
  if x > y then write('above');
  writeln(a[j]:5:2, (k + i) mod 5:2, k mod 5 + 1:2) { writes: above 4.25 4 4 }
end;
begin g := 2; h := 8; v[1] := 1.5; v[2] := 4; k := -7; work(v, 1, 2) end.
