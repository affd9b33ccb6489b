-- The same work as powers.sp.
local function power(base, exponent, modulus)
  if exponent == 0 then return 1 end
  if exponent % 2 == 1 then return base * power(base, exponent - 1, modulus) % modulus end
  local half = power(base, exponent / 2, modulus)
  return half * half % modulus
end
local function round()
  local found = 0
  for candidate = 20001, 20599, 2 do
    if power(2, candidate - 1, candidate) == 1 and power(3, candidate - 1, candidate) == 1 then
      found = found + 1
    end
  end
  return found
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(sum)
