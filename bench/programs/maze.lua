-- The same work as maze.edison.
local side, last, unseen = 40, 1599, 9999
local line, head, tail, distance, wall = {}, 0, 0, {}, {}
local function waiting() return head < tail end
local function append(cell) line[tail] = cell; tail = tail + 1 end
local function take() local cell = line[head]; head = head + 1; return cell end
local function round()
  local here
  local function visit(cell)
    if not wall[cell] and distance[cell] == unseen then
      distance[cell] = distance[here] + 1; append(cell)
    end
  end
  for cell = 0, last do distance[cell] = unseen; wall[cell] = cell * 19 % 47 < 9 end
  head, tail = 0, 0
  distance[1] = 0; append(1)
  local far = 0
  while waiting() do
    here = take()
    local x = here % side
    far = (far + distance[here]) % 9973
    if x > 0 then visit(here - 1) end
    if x < side - 1 then visit(here + 1) end
    if here >= side then visit(here - side) end
    if here <= last - side then visit(here + side) end
  end
  return far
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(sum)
