{ 10,000 messages a round from one process to another.
  Reads a number of rounds and writes a check sum. }
program messages;
const n = 10000;
type channel = *(integer);
var c: channel; rounds, sum: integer;

procedure produce(out: channel; rounds: integer);
var count, i: integer;
begin
  for count := 1 to rounds do
    for i := 1 to n do send(out, i)
end;

procedure consume(inp: channel; rounds: integer; var sum: integer);
var count, i, item: integer;
begin
  for count := 1 to rounds do
    for i := 1 to n do
      begin receive(inp, item); sum := (sum + item) mod 10007 end
end;

begin
  read(rounds); open(c);
  parallel produce(c, rounds) | consume(c, rounds, sum) end;
  writeln(sum:1)
end.
