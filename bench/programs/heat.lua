-- The same work as heat.sp.
local abs, floor = math.abs, math.floor
local n, edge, sweeps, u = 20, 21, 20, {}
for i = 0, edge do u[i] = {} end
local function round()
  for i = 0, edge do
    for j = 0, edge do u[i][j] = i == 0 and 100.0 or 0.0 end
  end
  local change = 0.0
  for _ = 1, sweeps do
    for i = 1, n do
      for j = 1, n do
        local mean = (u[i - 1][j] + u[i + 1][j] + u[i][j - 1] + u[i][j + 1]) / 4.0
        change = change + abs(mean - u[i][j])
        u[i][j] = mean
      end
    end
  end
  return floor(change)
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(sum)
