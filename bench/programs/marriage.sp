{ Stable marriages after Gale and Shapley: a suitor who is turned away asks the next on his list.
  Reads a number of rounds and writes a check sum. }
program marriage;
const n = 50; nobody = 0;
type list = array [1..n] of integer;
  man = record choice: list; asked: integer end;
  woman = record rank: list; partner: integer end;
  men = array [1..n] of man;
  women = array [1..n] of woman;
var rounds, count, sum: integer;

procedure shuffle(var order: list; var seed: integer);
var i, j: integer;
begin
  for i := 1 to n do
    begin
      seed := (seed * 317 + 71) mod 32003; j := seed mod i + 1;
      if j < i then order[i] := order[j];
      order[j] := i
    end
end;

{ Afterwards the suitor is whoever is left without a partner, if anybody. }
procedure propose(var w: woman; var suitor: integer);
var rival: integer;
begin
  rival := w.partner;
  if rival = nobody then begin w.partner := suitor; suitor := nobody end
  else if w.rank[suitor] < w.rank[rival] then begin w.partner := suitor; suitor := rival end
end;

procedure match(var sum: integer);
var he: men; she: women; i, seed, suitor, wanted, m: integer;
begin
  seed := 2;
  for i := 1 to n do
    begin
      shuffle(he[i].choice, seed); he[i].asked := 0;
      shuffle(she[i].rank, seed); she[i].partner := nobody
    end;
  for i := 1 to n do
    begin
      suitor := i;
      repeat
        he[suitor].asked := he[suitor].asked + 1;
        wanted := he[suitor].choice[he[suitor].asked];
        propose(she[wanted], suitor)
      until suitor = nobody
    end;
  for i := 1 to n do
    begin
      m := she[i].partner;
      sum := (sum + i * he[m].asked + she[i].rank[m]) mod 10007
    end
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do match(sum);
  writeln(sum:1)
end.
