-- The same work as life.edison.
local n, edge, even, odd = 30, 31, {}, {}
for y = 0, edge do even[y], odd[y] = {}, {} end
local function step(old, new)
  for y = 1, n do
    for x = 1, n do
      local near = old[y - 1][x - 1] + old[y - 1][x] + old[y - 1][x + 1] +
        old[y][x - 1] + old[y][x + 1] +
        old[y + 1][x - 1] + old[y + 1][x] + old[y + 1][x + 1]
      if near == 3 or near == 2 and old[y][x] == 1 then new[y][x] = 1 else new[y][x] = 0 end
    end
  end
end
local function round()
  for y = 0, edge do
    for x = 0, edge do
      even[y][x] = (x * x + 3 * y) % 7 < 3 and 1 or 0; odd[y][x] = 0
    end
  end
  step(even, odd); step(odd, even); step(even, odd); step(odd, even)
  local alive = 0
  for x = 1, n do alive = alive + even[x][x] end
  return alive
end

local sum = 0
for _ = 1, io.read("n") do sum = (sum + round()) % 10007 end
print(sum)
