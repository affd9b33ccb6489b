program deep;
type big = array [1..3000] of integer;
var a, b, i: integer; t: big; x: real;
function sum(n: integer): integer;
begin if n = 0 then sum := 0 else sum := n mod 3 + sum(n - 1) end;
function half(n: integer): real;
begin if n = 0 then half := 0 else half := 0.5 + half(n - 1) end;
function bumped(t: big; n: integer): big;
begin t[n] := n; if n = 1 then bumped := t else bumped := bumped(t, n - 1) end;
procedure count(n: integer; var total: integer);
var own: integer;
begin if n > 0 then begin count(n - 1, own); total := own + 1 end end;
begin
  parallel a := sum(30000) | count(20000, b) | x := half(5001) | t := bumped(t, 40) end; { warns: unassigned variable }
  writeln(a:1, b:6, x:7:1, t[40] + t[1]:3); { writes: 30000 20000 2500.5 41 }
  for i := 1 to 2 do write(sum(9000):5);
  writeln { writes:  9000 9000 }
end.
