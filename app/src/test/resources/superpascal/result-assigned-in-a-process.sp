program result;
function fib(n: integer): integer;
var a, b: integer;
begin
  if n < 2 then parallel fib := n | a := 0 end
  else begin parallel a := fib(n - 1) | b := fib(n - 2) end; fib := a + b end
end;
begin writeln(1000 + fib(10):1) { writes: 1055 } end.
