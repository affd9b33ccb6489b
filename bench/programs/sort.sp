{ The same work as sort.edison. }
program quicksort;
const n = 2000;
type table = array [1..n] of integer;
var a: table; rounds, count, sum, i, seed: integer;

procedure sort(var a: table; first, last: integer);
var i, j, pivot, x: integer;
begin
  i := first; j := last; pivot := a[(first + last) div 2];
  while i <= j do
    begin
      while a[i] < pivot do i := i + 1;
      while a[j] > pivot do j := j - 1;
      if i <= j then
        begin x := a[i]; a[i] := a[j]; a[j] := x; i := i + 1; j := j - 1 end
    end;
  if first < j then sort(a, first, j);
  if i < last then sort(a, i, last)
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do
    begin
      seed := 1;
      for i := 1 to n do begin seed := (seed * 13 + 7) mod 2477; a[i] := seed end;
      sort(a, 1, n);
      sum := (sum + a[n div 3]) mod 10007
    end;
  writeln(sum:1)
end.
