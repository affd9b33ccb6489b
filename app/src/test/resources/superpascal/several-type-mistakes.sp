program mistakes;
type colour = (red, green); row = array [1..3] of integer; link = *(real);
  empty = array [3..1] of char; { refused: index range error }
  twice = *(char, char); { refused: type error: 'char' is listed twice }
  self = record next: self end; { refused: undefined identifier: 'self' is not defined }
var count: integer; r: row; c: link; e: empty;
  red: char; { refused: ambiguous identifier: 'red' is defined twice }
function f(n: integer): row;
begin f[1] := n end; { refused: identifier kind error: 'f' is a function, not a variable }
procedure p(var x: real); begin end;
begin
  cuont := 1; { refused: undefined identifier: 'cuont' is not defined }
  cuont := cuont + 1; e[1] := 'x';
  count := 1.5; { refused: type error: expected integer, found real }
  green := red; { refused: identifier kind error: 'green' is a constant, not a variable }
  count[1] := 0; { refused: identifier kind error }
  p(count); { refused: type error: expected real, found integer }
  p(1.0); { refused: syntax error: expected a variable, found an expression }
  p; { refused: syntax error: 'p' takes 1 argument, not 0 }
  send(c, 1); { refused: type error: expected real, found integer }
  write(red); { refused: type error }
  write(count:1:2); { refused: type error: only a real has decimal places }
  if r < r then; { refused: type error: '<' does not apply to row and row }
  case count of 1, 1: end; { refused: ambiguous case constant }
  count := p { refused: identifier kind error: 'p' is a procedure, not a value }
end.
