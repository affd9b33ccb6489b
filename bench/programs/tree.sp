{ A binary tree of over a million processes, which count its leaves. }
program tree;
var leaves: integer;

procedure count(depth: integer; var leaves: integer);
var left, right: integer;
begin
  if depth = 0 then leaves := 1
  else
    begin
      parallel count(depth - 1, left) | count(depth - 1, right) end;
      leaves := left + right
    end
end;

begin
  count(19, leaves);
  writeln(leaves:1)
end.
