{ Tests odd numbers for primality with powers of two and three.
  Reads a number of rounds and writes a check sum. }
program powers;
var rounds, count, sum: integer;

function power(base, exponent, modulus: integer): integer;
var half: integer;
begin
  if exponent = 0 then power := 1
  else if exponent mod 2 = 1 then
    power := base * power(base, exponent - 1, modulus) mod modulus
  else
    begin half := power(base, exponent div 2, modulus); power := half * half mod modulus end
end;

function checksum: integer;
var candidate, found: integer;
begin
  found := 0; candidate := 20001;
  while candidate < 20600 do
    begin
      if power(2, candidate - 1, candidate) = 1 then
        if power(3, candidate - 1, candidate) = 1 then found := found + 1;
      candidate := candidate + 2
    end;
  checksum := found
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do sum := (sum + checksum) mod 10007;
  writeln(sum:1)
end.
