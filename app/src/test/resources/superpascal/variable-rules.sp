program rules;
type row = array [1..2] of integer;
var g, h: integer; r: row;
procedure uses(var x: integer); begin x := g end;
procedure outer(n: integer);
  procedure inner;
  begin outer(n - 1) end; { refused: recursion error: 'inner' is recursive, so it cannot use 'n' }
begin if n > 0 then inner end;
procedure fine(n: integer);
var own: integer;
  procedure helper; begin own := n end;
begin helper; if n > 0 then fine(n - 1) end;
function seen: integer; begin seen := g end;
function sly(var x: integer): integer; { refused: function parameter error }
begin sly := 0 end;
procedure both;
begin parallel g := 1 | h := seen end end; { refused: parallel statement error: two processes use 'g' }
begin
  uses(h);
  uses(g); { refused: procedure statement error: 'g' is both a var argument and an implicit parameter }
  [sic] uses(g);
  parallel h := g | r[1] := g end;
  parallel
    [sic] parallel r[1] := 1 | r[2] := 2 end |
    h := r[1] { refused: parallel statement error: two processes use 'r' }
  end;
  parallel read(h) | assume eof end; { refused: parallel statement error: two processes use the input file }
  forall i := 1 to 2 do fine(i);
  forall i := 1 to 2 do for h := 1 to i do; { refused: forall statement error }
  forall i := 1 to 2 do i := 0 { refused: forall statement error }
end.
