{ Five philosophers who cannot deadlock.

  A fork is a process that lends itself to one neighbour and then to the
  other. Look at the procedure cutlery: the odd seats come first at every fork
  but the last, which lies between two of them. Let every fork go first to
  the seat with its own number, and edison explore finds the deadlock. }

program philosophers;
const seats = 5;
type
  signal = (fork, meal);
  channel = *(signal);
  table = array [1..seats] of channel;
var left, right, waiter: table; seat: integer;

procedure lend(hand: channel);
var back: signal;
begin send(hand, fork); receive(hand, back) end;

{ Fork n lies between the left hand of seat n and the right hand of the next. }
procedure cutlery(n: integer);
begin
  if odd(n) then
    begin lend(left[n]); lend(right[n mod seats + 1]) end
  else
    begin lend(right[n mod seats + 1]); lend(left[n]) end
end;

{ A philosopher tells the waiter last, so that no fork waits for the waiter. }
procedure philosopher(n: integer);
var first, second: signal;
begin
  receive(left[n], first); receive(right[n], second);
  send(left[n], first); send(right[n], second);
  send(waiter[n], meal)
end;

{ Only one process may write. }
procedure serve;
var n: integer; news: signal;
begin
  for n := 1 to seats do
    begin receive(waiter[n], news); writeln(n:1, ' eats') end
end;

begin
  for seat := 1 to seats do open(left[seat], right[seat], waiter[seat]);
  parallel
    forall n := 1 to seats do cutlery(n) |
    forall n := 1 to seats do philosopher(n) |
    serve
  end
end.
