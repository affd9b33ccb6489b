{ Each standard function stands in an assignment, where it bears on the moves of a seeded run. }
program functions;

procedure count(mark: integer);
var turn, whole: integer; digit: char; value: real;
begin
  for turn := 1 to 4 do
    begin
      whole := abs(mark - turn); digit := chr(48 + mark);
      value := exp(0.0) + sin(0.5); value := sqrt(value) - abs(value);
      whole := trunc(value); whole := round(value);
      write(digit)
    end
end;

begin [sic] parallel count(1) | count(2) | count(3) end; writeln end.
