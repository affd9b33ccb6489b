-- The same work as routes.sp.
local n, d = 24, {}
for i = 1, n do d[i] = {} end
local function round()
  for i = 1, n do
    for j = 1, n do d[i][j] = (i * 31 + j * j * 17) % 97 + 1 end
  end
  for k = 1, n do
    for i = 1, n do
      for j = 1, n do
        local detour = d[i][k] + d[k][j]
        if detour < d[i][j] then d[i][j] = detour end
      end
    end
  end
  local total = 0
  for i = 1, n do total = total + d[i][n + 1 - i] end
  return total
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(sum)
