-- The same work as project.edison.
local n, most, none = 500, 2000, 0
local plan, needs, used, seed = {}, {}, 0, 1
for t = 1, n do plan[t] = {days = 0, first = none, finish = 0, known = false} end
for i = 1, most do needs[i] = {before = 0, next = none} end
local function random(limit) seed = (seed * 23 + 5) % 1399; return seed % limit end
local function depend(late, early)
  used = used + 1
  local link, task = needs[used], plan[late]
  link.before, link.next = early, task.first
  task.first = used
end
local function earliest(job)
  local task = plan[job]
  if not task.known then
    local start, at = 0, task.first
    while at ~= none do
      local link = needs[at]
      local ready = earliest(link.before)
      if ready > start then start = ready end
      at = link.next
    end
    task.finish, task.known = start + task.days, true
  end
  return task.finish
end
local function round()
  used, seed = 0, 1
  for t = 1, n do
    local task = plan[t]
    task.days, task.first, task.finish, task.known = 1 + random(9), none, 0, false
    local k = 1 + random(4)
    while k > 0 and t + 40 <= n do depend(t, t + 1 + random(40)); k = k - 1 end
  end
  local total = 0
  for t = 1, n do total = (total + earliest(t)) % 9973 end
  return total
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(string.format("%d", sum))
