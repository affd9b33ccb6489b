program zero;
type row = array [1..5] of integer;
procedure litter;
var a, b, c: row; i: integer;
begin for i := 1 to 5 do begin a[i] := 7; b[i] := 7; c[i] := 7 end end;
function nothing(b: boolean): integer;
begin if b then nothing := 1 end;
procedure look(b: boolean);
var branch, loop, own, inner: integer; r: row; x: real;
  procedure nested; begin write(inner:1) end;
begin
  if b then branch := 1;
  while b do loop := 1;
  own := own + 0; r[1] := 0; nested; inner := 1; { warns: unassigned variable }
  writeln(branch:1, loop:1, own:1, r[2]:1, x:2:0) { warns: unassigned variable }
end;
begin
  litter; look(false); { writes: 00000 0 }
  litter; writeln(1 + nothing(false):1) { writes: 1 }
end.
