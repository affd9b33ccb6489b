-- The same work as divisors.edison.
local function gcd(a, b)
  while b ~= 0 do a, b = b, a % b end
  return a
end
local function digitsum(n)
  local total = 0
  while n > 0 do total = total + n % 10; n = n // 10 end
  return total
end
local function round()
  local count = 0
  for i = 1, 60 do
    for j = 1, 60 do
      if gcd(i * 89, j * 55) == 1 then count = count + digitsum(i * j) % 3 end
    end
  end
  return count
end

local sum = 0
for _ = 1, io.read("n") do sum = (sum + round()) % 10007 end
print(sum)
