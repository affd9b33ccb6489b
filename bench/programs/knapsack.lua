-- The same work as knapsack.edison.
local items, capacity, goods, best = 40, 300, {}, {}
local function larger(x, y) if x > y then return x else return y end end
local function round()
  for i = 1, items do goods[i] = {weight = i * 7 % 23 + 3, worth = i * 11 % 37 + 1} end
  for room = 0, capacity do best[room] = 0 end
  for i = 1, items do
    for room = capacity, goods[i].weight, -1 do
      best[room] = larger(best[room], best[room - goods[i].weight] + goods[i].worth)
    end
  end
  return best[capacity]
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(sum)
