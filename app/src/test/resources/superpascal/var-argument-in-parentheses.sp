program parentheses;
var i: integer;
procedure p(var x: integer); begin end;
begin
  p((i)); { refused: syntax error: expected a variable }
  read(+i) { refused: syntax error: expected a variable }
end.
