-- The same work as merge.edison.
local floor = math.floor
local n, values, others = 512, {}, {}
local function sort(a, spare, first, count)
  if count > 1 then
    local half = floor(count / 2)
    local middle, limit = first + half, first + count
    sort(a, spare, first, half); sort(a, spare, middle, count - half)
    local i, j = first, middle
    for k = first, limit - 1 do
      if j == limit then spare[k] = a[i]; i = i + 1
      elseif i == middle then spare[k] = a[j]; j = j + 1
      elseif a[i] <= a[j] then spare[k] = a[i]; i = i + 1
      else spare[k] = a[j]; j = j + 1 end
    end
    for k = first, limit - 1 do a[k] = spare[k] end
  end
end
local function round()
  for i = 1, n do values[i] = i * 59 % 1021 end
  sort(values, others, 1, n)
  return values[100] + values[400]
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(sum)
