{ Eight bodies under gravity: reals in records, in an array.
  Reads a number of rounds and writes a check sum. }
program orbits;
const n = 8; steps = 50; dt = 0.01;
type
  body = record x, y, vx, vy, mass: real end;
  system = array [1..n] of body;
var bodies: system; rounds, count, sum, i: integer;

procedure advance(var b: system);
var i, j: integer; dx, dy, square, pull, ax, ay: real;
begin
  for i := 1 to n do
    begin
      ax := 0; ay := 0;
      for j := 1 to n do
        if j <> i then
          begin
            dx := b[j].x - b[i].x; dy := b[j].y - b[i].y;
            square := dx * dx + dy * dy + 0.5;
            pull := b[j].mass / (square * sqrt(square));
            ax := ax + dx * pull; ay := ay + dy * pull
          end;
      b[i].vx := b[i].vx + ax * dt; b[i].vy := b[i].vy + ay * dt
    end;
  for i := 1 to n do
    begin b[i].x := b[i].x + b[i].vx * dt; b[i].y := b[i].y + b[i].vy * dt end
end;

begin
  read(rounds); sum := 0;
  for count := 1 to rounds do
    begin
      for i := 1 to n do
        begin
          bodies[i].x := i; bodies[i].y := i * i mod 5; bodies[i].mass := i / 2;
          bodies[i].vx := 0; bodies[i].vy := 0
        end;
      for i := 1 to steps do advance(bodies);
      sum := (sum + trunc(bodies[1].x * 1e6)) mod 10007
    end;
  writeln(sum:1)
end.
