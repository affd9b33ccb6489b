{ The same work as scanner.edison. SuperPascal has no sets and no procedure parameters. }
program scanner;
const tilde = '~';
type class = array [null..tilde] of boolean;
var text: string; letters, digits: class; c: char; at, rounds, count, sum, hash: integer;

procedure next(var c: char);
begin at := at mod 64 + 1; c := text[at] end;

procedure scan(symbols: integer; var result: integer);
var c: char; hash, symbol: integer;
begin
  hash := 0; next(c);
  for symbol := 1 to symbols do
    begin
      while c = ' ' do next(c);
      if letters[c] then
        while letters[c] do begin hash := (hash * 3 + ord(c)) mod 809; next(c) end
      else if digits[c] then
        while digits[c] do begin hash := hash + 1; next(c) end
      else next(c)
    end;
  result := hash
end;

begin
  text := 'while count <= 100 do total := total + weight[count] * 3 end;   ';
  for c := 'a' to 'z' do letters[c] := true;
  for c := '0' to '9' do digits[c] := true;
  read(rounds); sum := 0;
  for count := 1 to rounds do
    begin at := 0; scan(2000, hash); sum := (sum + hash) mod 10007 end;
  writeln(sum:1)
end.
