{ A pipeline that sifts out the primes below 25, and grows as it finds them.

  Look at the procedure sift. It takes the first number it gets as its prime
  and then becomes two processes: a filter for that prime, and the rest of
  the sieve, which is sift again. Raise the limit to 1000. }

program sieve;
const limit = 24; finish = 0;
type channel = *(integer);
var numbers, primes: channel;

procedure generate(out: channel);
var n: integer;
begin
  for n := 2 to limit do send(out, n);
  send(out, finish)
end;

procedure filter(prime: integer; inp, out: channel);
var n: integer;
begin
  repeat
    receive(inp, n);
    if (n = finish) or (n mod prime <> 0) then send(out, n)
  until n = finish
end;

procedure sift(inp, primes: channel);
var prime: integer; rest: channel;
begin
  receive(inp, prime); send(primes, prime);
  if prime <> finish then
    begin
      open(rest);
      parallel filter(prime, inp, rest) | sift(rest, primes) end
    end
end;

procedure show(inp: channel);
var n: integer;
begin
  receive(inp, n);
  while n <> finish do begin writeln(n:1); receive(inp, n) end
end;

begin
  open(numbers, primes);
  parallel generate(numbers) | sift(numbers, primes) | show(primes) end
end.
