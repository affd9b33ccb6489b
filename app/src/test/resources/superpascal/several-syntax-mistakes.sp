program habits;
var a, b: integer;
begin
  a = 1; { refused: syntax error: expected ':=', found '=' }
  if a > 0 then b := 1;
  else b := 2; { refused: syntax error: expected a statement, found 'else' }
  while a < 3 then a := a + 1; { refused: syntax error: expected 'do' }
  a := 1.; { refused: number error: a digit must follow '1.' }
  a := 2147483648; { refused: number error }
  write(''); { refused: syntax error: a string has 1 to 80 characters, not 0 }
  write("text"); { refused: syntax error: '"' is not a symbol }
  a := b – 1; { refused: syntax error: U+2013 (en dash) }
  goto 1; { refused: syntax error: 'goto' is reserved }
  if a < b and b < 3 then; { refused: syntax error: a comparison cannot follow another }
  a := 2
  b := 3; { refused: syntax error: expected ';' or 'end', found 'b' }
  b := c { refused: undefined identifier }
end.
