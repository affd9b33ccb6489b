-- The same work as heap.edison.
local n, a, last = 800, {}, 0
local function swap(x, y) a[x], a[y] = a[y], a[x] end
local function sift(parent)
  local child = 2 * parent
  while child <= last do
    if child < last and a[child] < a[child + 1] then child = child + 1 end
    if a[parent] < a[child] then swap(parent, child); parent = child; child = 2 * parent
    else child = last + 1 end
  end
end
local function round()
  local seed = 1
  for i = 1, n do seed = (seed * 13 + 7) % 2477; a[i] = seed end
  last = n
  for i = n // 2, 1, -1 do sift(i) end
  while last > 1 do swap(1, last); last = last - 1; sift(1) end
  return a[n // 3]
end

local sum = 0
for _ = 1, io.read("n") do sum = (sum + round()) % 10007 end
print(sum)
