-- The same work as search.edison.
local nodes, root, used = {}, 0, 0
for i = 1, 1500 do nodes[i] = {key = 0, left = 0, right = 0} end
local function insertat(link, key)
  if link == 0 then
    used = used + 1
    local node = nodes[used]
    node.key, node.left, node.right = key, 0, 0
    return used
  end
  local node = nodes[link]
  if key < node.key then node.left = insertat(node.left, key)
  elseif key > node.key then node.right = insertat(node.right, key) end
  return link
end
local function holds(key)
  local at, found = root, false
  while at ~= 0 and not found do
    if key < nodes[at].key then at = nodes[at].left
    elseif key > nodes[at].key then at = nodes[at].right
    else found = true end
  end
  return found
end
local function round()
  root, used = 0, 0
  local seed, count = 1, 0
  for _ = 1, 600 do seed = (seed * 13 + 7) % 2477; root = insertat(root, seed) end
  for i = 1, 1200 do if holds(i) then count = count + 1 end end
  return count
end

local sum = 0
for _ = 1, io.read("n") do sum = (sum + round()) % 10007 end
print(sum)
