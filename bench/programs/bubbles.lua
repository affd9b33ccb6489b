-- The same work as bubbles.edison.
local n, a = 150, {}
local function fill()
  local seed = 1
  for i = 1, n do seed = (seed * 13 + 7) % 2477; a[i] = seed end
end
local function round()
  local a = a
  fill()
  for i = n, 2, -1 do
    for j = 1, i - 1 do
      if a[j] > a[j + 1] then a[j], a[j + 1] = a[j + 1], a[j] end
    end
  end
  local middle = a[n // 2]
  fill()
  for i = 2, n do
    local x, j = a[i], i
    while j > 1 and a[j - 1] > x do a[j] = a[j - 1]; j = j - 1 end
    a[j] = x
  end
  return middle + a[n // 3]
end

local sum = 0
for _ = 1, io.read("n") do sum = (sum + round()) % 10007 end
print(sum)
