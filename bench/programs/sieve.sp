{ The same work as sieve.edison. }
program sieve;
var rounds, count, sum: integer;

function primes: integer;
const max = 8190;
type flags = array [2..max] of boolean;
var prime: flags; i, k, found: integer;
begin
  for i := 2 to max do prime[i] := true;
  found := 0;
  for i := 2 to max do
    if prime[i] then
      begin
        found := found + 1; k := i + i;
        while k <= max do begin prime[k] := false; k := k + i end
      end;
  primes := found
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do sum := (sum + primes) mod 10007;
  writeln(sum:1)
end.
