-- The same work as escape.sp.
local side, most = 24, 40
local function steps(a, b)
  local x, y, taken = 0.0, 0.0, 0
  while taken < most and x * x + y * y <= 4.0 do
    x, y, taken = x * x - y * y + a, 2.0 * x * y + b, taken + 1
  end
  return taken
end
local function round()
  local total = 0
  for i = 1, side do
    for j = 1, side do total = total + steps(i / 9.0 - 2.0, j / 12.0 - 1.0) end
  end
  return total
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(sum)
