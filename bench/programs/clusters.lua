-- The same work as clusters.sp.
local sqrt, floor = math.sqrt, math.floor
local n, k, passes = 150, 5, 6
local data, cluster, spread = {}, {}, 0.0
for i = 1, n do data[i] = {x = 0.0, y = 0.0} end
for j = 1, k do
  cluster[j] = {centre = {x = 0.0, y = 0.0}, total = {x = 0.0, y = 0.0}, members = 0}
end
local function recentre(g)
  if g.members > 0 then g.centre.x, g.centre.y = g.total.x / g.members, g.total.y / g.members end
end
local function apart(p, q)
  local dx, dy = p.x - q.x, p.y - q.y
  return dx * dx + dy * dy
end
local function assign(p)
  local best, least = 1, apart(p, cluster[1].centre)
  for j = 2, k do
    local d = apart(p, cluster[j].centre)
    if d < least then least, best = d, j end
  end
  local g = cluster[best]
  local total = g.total
  total.x, total.y, g.members = total.x + p.x, total.y + p.y, g.members + 1
  spread = spread + sqrt(least)
end
local function round()
  local seed = 11
  spread = 0.0
  for i = 1, n do
    local p = data[i]
    seed = (seed * 173 + 29) % 10009; p.x = seed / 100.0
    seed = (seed * 173 + 29) % 10009; p.y = seed / 150.0
  end
  for j = 1, k do
    local centre = cluster[j].centre
    centre.x, centre.y = data[j].x, data[j].y
  end
  for _ = 1, passes do
    for j = 1, k do
      local g = cluster[j]
      g.total.x, g.total.y, g.members = 0.0, 0.0, 0
    end
    for i = 1, n do assign(data[i]) end
    for j = 1, k do recentre(cluster[j]) end
  end
  return floor(spread)
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(string.format("%d", sum))
