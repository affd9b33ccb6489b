-- The same work as phrases.sp.
local length, letters, room, none, a = 2000, 8, 512, 0, string.byte("a")
local message, known, size, check = {}, {}, 0, 0
for i = 1, room do known[i] = {last = a, child = none, sibling = none} end
local function compose(m)
  local seed = 9
  for i = 1, length do
    seed = (seed * 211 + 43) % 20011
    if i > 7 and seed % 3 > 0 then m[i] = m[i - 7] else m[i] = a + seed % letters end
  end
end
local function single(c) return c - a + 1 end
local function extended(code, c)
  local at = known[code].child
  while at ~= none and known[at].last ~= c do at = known[at].sibling end
  return at
end
local function add(parent, c)
  size = size + 1
  local p = known[size]
  p.last, p.child, p.sibling = c, none, none
  if parent ~= none then p.sibling = known[parent].child; known[parent].child = size end
end
local function emit(code) check = (3 * check + code) % 9973 end
local function round()
  local m = message
  compose(m); size, check = 0, 0
  for i = 0, letters - 1 do add(none, a + i) end
  local current = single(m[1])
  for i = 2, length do
    local longer = extended(current, m[i])
    if longer ~= none then current = longer
    else
      emit(current)
      if size < room then add(current, m[i]) end
      current = single(m[i])
    end
  end
  emit(current)
  return check
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(string.format("%d", sum))
