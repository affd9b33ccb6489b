-- The same work as hanoi.edison.
local height, moves
local function move(disks, from, to, spare)
  if disks > 0 then
    move(disks - 1, from, spare, to)
    height[from] = height[from] - 1; height[to] = height[to] + 1
    moves = moves + 1
    move(disks - 1, spare, to, from)
  end
end
local function round()
  height, moves = {13, 0, 0}, 0
  move(13, 1, 3, 2)
  return moves + height[3]
end

local sum = 0
for _ = 1, io.read("n") do sum = (sum + round()) % 10007 end
print(sum)
