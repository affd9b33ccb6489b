-- The same work as marriage.sp.
local n, nobody = 50, 0
local he, she = {}, {}
for i = 1, n do he[i], she[i] = {choice = {}, asked = 0}, {rank = {}, partner = nobody} end
local function shuffle(order, seed)
  for i = 1, n do
    seed = (seed * 317 + 71) % 32003
    local j = seed % i + 1
    if j < i then order[i] = order[j] end
    order[j] = i
  end
  return seed
end
local function propose(w, suitor)
  local rival = w.partner
  if rival == nobody or w.rank[suitor] < w.rank[rival] then w.partner = suitor; return rival end
  return suitor
end
local function round()
  local seed, total = 2, 0
  for i = 1, n do
    seed = shuffle(he[i].choice, seed); he[i].asked = 0
    seed = shuffle(she[i].rank, seed); she[i].partner = nobody
  end
  for i = 1, n do
    local suitor = i
    repeat
      local man = he[suitor]
      man.asked = man.asked + 1
      suitor = propose(she[man.choice[man.asked]], suitor)
    until suitor == nobody
  end
  for i = 1, n do
    local m = she[i].partner
    total = (total + i * he[m].asked + she[i].rank[m]) % 10007
  end
  return total
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(string.format("%d", sum))
