{ Compresses a text after Lempel, Ziv and Welch: a dictionary of phrases as a tree of records.
  Reads a number of rounds and writes a check sum. }
program phrases;
const length = 2000; letters = 8; room = 512; none = 0;
type message = array [1..length] of char;
  phrase = record last: char; child, sibling: integer end;
  dictionary = array [1..room] of phrase;
var rounds, count, sum: integer;

procedure compose(var m: message);
var i, seed: integer;
begin
  seed := 9;
  for i := 1 to length do
    begin
      seed := (seed * 211 + 43) mod 20011;
      if (i > 7) and (seed mod 3 > 0) then m[i] := m[i - 7]
      else m[i] := chr(ord('a') + seed mod letters)
    end
end;

procedure compress(var sum: integer);
var m: message; known: dictionary; size, current, longer, i, check: integer;

  function single(c: char): integer;
  begin single := ord(c) - ord('a') + 1 end;

  function extended(code: integer; c: char): integer;
  var at: integer; found: boolean;
  begin
    at := known[code].child; found := false;
    while (at <> none) and not found do
      if known[at].last = c then found := true else at := known[at].sibling;
    extended := at
  end;

  procedure add(parent: integer; c: char);
  begin
    size := size + 1;
    known[size].last := c; known[size].child := none; known[size].sibling := none;
    if parent <> none then
      begin known[size].sibling := known[parent].child; known[parent].child := size end
  end;

  procedure emit(code: integer);
  begin check := (3 * check + code) mod 9973 end;

begin
  compose(m); size := 0; check := 0;
  for i := 0 to letters - 1 do add(none, chr(ord('a') + i));
  current := single(m[1]);
  for i := 2 to length do
    begin
      longer := extended(current, m[i]);
      if longer <> none then current := longer
      else
        begin
          emit(current);
          if size < room then add(current, m[i]);
          current := single(m[i])
        end
    end;
  emit(current); sum := (sum + check) mod 10007
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do compress(sum);
  writeln(sum:1)
end.
