{ A bounded buffer of three slots between a producer and a consumer.

  SuperPascal has no common variables, and no way to wait for one of two
  channels, so the buffer is a row of processes that hold one item each.
  The producer is never more than three items ahead.
  Try one slot, or ten. }

program buffer;
const slots = 3;
type
  channel = *(char);
  row = array [0..slots] of channel;
var link: row; i: integer;

procedure producer(out: channel);
var item: char;
begin
  for item := 'a' to 'h' do send(out, item)
end;

procedure slot(inp, out: channel);
var item: char;
begin
  repeat receive(inp, item); send(out, item) until item = 'h'
end;

procedure consumer(inp: channel);
var item: char;
begin
  repeat receive(inp, item); writeln('got ', item) until item = 'h'
end;

begin
  for i := 0 to slots do open(link[i]);
  parallel
    producer(link[0]) |
    forall k := 1 to slots do slot(link[k - 1], link[k]) |
    consumer(link[slots])
  end
end.
