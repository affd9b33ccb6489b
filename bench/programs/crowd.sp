{ 100,000 processes in a line, all alive until a number has passed the first of them. }
program crowd;
const n = 100000;
type
  channel = *(integer);
  line = array [0..n] of channel;
var c: line; i, count: integer;

procedure node(inp, out: channel);
var x: integer;
begin receive(inp, x); send(out, x + 1) end;

begin
  for i := 0 to n do open(c[i]);
  parallel
    forall k := 1 to n do node(c[k], c[k - 1]) |
    send(c[n], 0); receive(c[0], count)
  end;
  writeln(count:1)
end.
