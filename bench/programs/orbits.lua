-- The same work as orbits.sp.
local n, steps, dt, sqrt = 8, 50, 0.01, math.sqrt
local function advance(b)
  local n, dt, sqrt = n, dt, sqrt
  for i = 1, n do
    local ax, ay = 0.0, 0.0
    for j = 1, n do
      if j ~= i then
        local dx, dy = b[j].x - b[i].x, b[j].y - b[i].y
        local square = dx * dx + dy * dy + 0.5
        local pull = b[j].mass / (square * sqrt(square))
        ax = ax + dx * pull; ay = ay + dy * pull
      end
    end
    b[i].vx = b[i].vx + ax * dt; b[i].vy = b[i].vy + ay * dt
  end
  for i = 1, n do b[i].x = b[i].x + b[i].vx * dt; b[i].y = b[i].y + b[i].vy * dt end
end

local bodies, sum = {}, 0
for i = 1, n do bodies[i] = {} end
for _ = 1, io.read("*n") do
  for i = 1, n do
    local body = bodies[i]
    body.x, body.y, body.mass, body.vx, body.vy = i + 0.0, i * i % 5 + 0.0, i / 2, 0.0, 0.0
  end
  for _ = 1, steps do advance(bodies) end
  sum = (sum + math.floor(bodies[1].x * 1e6)) % 10007
end
print(sum)
