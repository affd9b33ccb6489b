{ Sorts points into five clusters, by moving each centre to the mean of the points nearest to it.
  Reads a number of rounds and writes a check sum. }
program clusters;
const n = 150; k = 5; passes = 6;
type point = record x, y: real end;
  points = array [1..n] of point;
  group = record centre, total: point; members: integer end;
  groups = array [1..k] of group;
var rounds, count, sum: integer;

procedure recentre(var g: group);
begin
  if g.members > 0 then
    begin g.centre.x := g.total.x / g.members; g.centre.y := g.total.y / g.members end
end;

procedure classify(var sum: integer);
var data: points; cluster: groups; i, j, pass, seed: integer; spread: real;

  function apart(p, q: point): real;
  begin apart := sqr(p.x - q.x) + sqr(p.y - q.y) end;

  procedure assign(p: point);
  var j, best: integer; d, least: real;
  begin
    best := 1; least := apart(p, cluster[1].centre);
    for j := 2 to k do
      begin
        d := apart(p, cluster[j].centre);
        if d < least then begin least := d; best := j end
      end;
    cluster[best].total.x := cluster[best].total.x + p.x;
    cluster[best].total.y := cluster[best].total.y + p.y;
    cluster[best].members := cluster[best].members + 1;
    spread := spread + sqrt(least)
  end;

begin
  seed := 11; spread := 0.0;
  for i := 1 to n do
    begin
      seed := (seed * 173 + 29) mod 10009; data[i].x := seed / 100.0;
      seed := (seed * 173 + 29) mod 10009; data[i].y := seed / 150.0
    end;
  for j := 1 to k do cluster[j].centre := data[j];
  for pass := 1 to passes do
    begin
      for j := 1 to k do
        begin cluster[j].total.x := 0.0; cluster[j].total.y := 0.0; cluster[j].members := 0 end;
      for i := 1 to n do assign(data[i]);
      for j := 1 to k do recentre(cluster[j])
    end;
  sum := (sum + trunc(spread)) mod 10007
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do classify(sum);
  writeln(sum:1)
end.
