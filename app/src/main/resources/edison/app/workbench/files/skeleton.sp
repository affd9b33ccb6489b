program main;
begin
  writeln('The answer is ', 6 * 7:1)
end.
