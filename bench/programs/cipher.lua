-- The same work as cipher.edison.
local length, period = 1500, 6
local a, e, z, space = string.byte("aez ", 1, 4)
local text, seen, walnut = {}, {}, {string.byte("walnut", 1, period)}
local function shifted(c, by) return (c - a + by) % 26 + a end
local function encipher(t, key)
  local k = 1
  for i = 1, length do
    if t[i] ~= space then t[i] = shifted(t[i], key[k] - a) end
    k = k % period + 1
  end
end
local function commonest(t, first)
  local best = a
  for c = a, z do seen[c] = 0 end
  for i = first, length, period do
    local c = t[i]
    if c ~= space then
      seen[c] = seen[c] + 1
      if seen[c] > seen[best] then best = c end
    end
  end
  return best
end
local function round()
  local t, seed, found = text, 5, 0
  for i = 1, length do
    seed = (seed * 29 + 11) % 1009
    if seed % 6 == 0 then t[i] = space
    elseif seed % 7 == 0 then t[i] = e
    else t[i] = shifted(a, seed) end
  end
  encipher(t, walnut)
  for i = 1, period do found = found + i * shifted(commonest(t, i), 22) end
  return found
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(string.format("%d", sum))
