-- The same work as pattern.edison.
local length, letters = 2000, {}
local function occurrences(within, wanted, size)
  local count = 0
  for start = 0, length - size do
    local matched, same = 0, true
    while same and matched < size do
      matched = matched + 1; same = within[start + matched] == wanted[matched]
    end
    if same then count = count + 1 end
  end
  return count
end
local function round()
  local seed = 3
  for i = 1, length do seed = (seed * 21 + 5) % 1499; letters[i] = seed % 3 end
  return occurrences(letters, {0, 1, 2, 0, 0, 0}, 3) +
    occurrences(letters, {2, 2, 1, 0, 1, 0}, 5) +
    occurrences(letters, {1, 1, 0, 2, 0, 1}, 6)
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(sum)
