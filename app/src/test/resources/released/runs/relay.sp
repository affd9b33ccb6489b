{ forall, recursion, channels of two types, and an update that can be lost. }
program relay;
type channel = *(integer, char); row = array [0..3] of channel;
var link: row; i, count: integer; mark: char;

procedure split(depth: integer; var leaves: integer);
var left, right: integer;
begin
  if depth = 0 then leaves := 1
  else begin parallel split(depth - 1, left) | split(depth - 1, right) end; leaves := left + right end
end;

procedure stage(k: integer; inp, out: channel);
var n: integer; c: char;
begin
  receive(inp, n); write(k:1); send(out, n + k);
  receive(inp, c); send(out, succ(c)); write(c)
end;

procedure source(out: channel; c: char);
var n: integer;
begin split(2, n); send(out, n, c) end;

procedure sink(inp: channel);
var n: integer; c: char;
begin receive(inp, n, c); write(n:3, c) end;

begin
  read(mark);
  for i := 0 to 3 do open(link[i]);
  [sic] parallel
    source(link[0], mark) |
    forall k := 1 to 3 do stage(k, link[k - 1], link[k]) |
    sink(link[3])
  end;
  [sic] forall k := 1 to 3 do begin count := count + k; write(count:2) end;
  assume count <> 3
end.
