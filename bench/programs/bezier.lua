-- The same work as bezier.sp.
local sqrt, floor = math.sqrt, math.floor
local degree, curves, tolerance = 3, 8, 0.005
local length, pieces = 0.0, 0
local function curve()
  local c = {}
  for i = 0, degree do c[i] = {x = 0.0, y = 0.0} end
  return c
end
-- One pair of halves for each depth of the recursion.
local whole, lefts, rights = curve(), {}, {}
for depth = 1, 20 do lefts[depth], rights[depth] = curve(), curve() end
local function distance(p, q)
  local dx, dy = p.x - q.x, p.y - q.y
  return sqrt(dx * dx + dy * dy)
end
local function halve(c, left, right)
  for i = 0, degree do
    local p, q = right[i], c[i]
    p.x, p.y = q.x, q.y
  end
  left[0].x, left[0].y = c[0].x, c[0].y
  for level = 1, degree do
    for i = 0, degree - level do
      local p, q = right[i], right[i + 1]
      p.x, p.y = (p.x + q.x) / 2.0, (p.y + q.y) / 2.0
    end
    local p, q = left[level], right[0]
    p.x, p.y = q.x, q.y
  end
end
local function measure(c, depth)
  local chord, polygon = distance(c[0], c[degree]), 0.0
  for i = 1, degree do polygon = polygon + distance(c[i - 1], c[i]) end
  if polygon - chord < tolerance then
    length, pieces = length + (chord + polygon) / 2.0, pieces + 1
  else
    local left, right = lefts[depth], rights[depth]
    halve(c, left, right)
    measure(left, depth + 1); measure(right, depth + 1)
  end
end
local function round()
  length, pieces = 0.0, 0
  for k = 1, curves do
    for i = 0, degree do
      whole[i].x = 12.5 * ((k + 5 * i * i) % 11)
      whole[i].y = 7.5 * ((3 * k + 8 * i) % 13)
    end
    measure(whole, 1)
  end
  return floor(10.0 * length) + pieces
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(string.format("%d", sum))
