-- The same work as distance.edison.
local n, cost, left, right = 80, {}, {}, {}
for i = 0, n do cost[i] = {} end
local function round()
  local cost, left, right = cost, left, right
  for i = 0, n do
    left[i] = i * i % 7; right[i] = i * 5 % 11 % 7
    cost[i][0] = i; cost[0][i] = i
  end
  for i = 1, n do
    for j = 1, n do
      local best = cost[i - 1][j - 1]
      if left[i] ~= right[j] then best = best + 1 end
      if cost[i - 1][j] + 1 < best then best = cost[i - 1][j] + 1 end
      if cost[i][j - 1] + 1 < best then best = cost[i][j - 1] + 1 end
      cost[i][j] = best
    end
  end
  return cost[n][n]
end

local sum = 0
for _ = 1, io.read("n") do sum = (sum + round()) % 10007 end
print(sum)
