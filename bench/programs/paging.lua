-- The same work as paging.edison.
local most, references = 12, 300
local store, size, now, faults, copies = {}, 0, 0, 0, 0
for i = 1, most do store[i] = {page = -1, used = 0, dirty = false} end
local function oldest()
  local best = 1
  for i = 2, size do
    if store[i].used < store[best].used then best = i end
  end
  return best
end
local function reset(n)
  size, now, faults, copies = n, 0, 0, 0
  for i = 1, n do
    local f = store[i]
    f.page, f.used, f.dirty = -1, 0, false
  end
end
local function touch(wanted, writing)
  local i = 1
  now = now + 1
  while i < size and store[i].page ~= wanted do i = i + 1 end
  local f = store[i]
  if f.page ~= wanted then
    f = store[oldest()]; faults = faults + 1
    if f.dirty then copies = copies + 1 end
    f.page, f.used, f.dirty = wanted, now, writing
  else
    f.used = now
    if writing then f.dirty = true end
  end
end
local function round()
  local cost = 0
  for n = 4, most, 4 do
    reset(n)
    local seed, base = 3, 0
    for _ = 1, references do
      seed = (seed * 31 + 7) % 1021
      if seed % 25 == 0 then base = seed % 32 end
      touch(base + seed % 7, seed % 4 == 0)
    end
    cost = cost + n * faults + copies
  end
  return cost
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(string.format("%d", sum))
