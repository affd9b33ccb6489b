{ The same work as fib.edison. }
program fibonacci;
var rounds, count, sum: integer;

function fib(n: integer): integer;
begin
  if n < 2 then fib := n else fib := fib(n - 1) + fib(n - 2)
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do sum := (sum + fib(20)) mod 10007;
  writeln(sum:1)
end.
