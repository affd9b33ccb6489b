program many;
var i: integer;
begin
  for i := -3 to 9 do
    case i of { fails: undefined case constant: no statement is labelled with 9 }
      8, -3, 0: write('a');
      -2, 5: write('b');
      1, 2, 3, 4, 100: write('c');
      -1, 6: ;
      7: writeln; { writes: abaccccb }
    end
end.
