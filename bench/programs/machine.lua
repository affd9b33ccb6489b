-- The same work as machine.edison.
local stack, top = {}, 0
local function push(x) top = top + 1; stack[top] = x end
local function pop() local x = stack[top]; top = top - 1; return x end
local code = {1, 4, 0, 2, 1, 2, 0, 3, 5, 6}
local function round()
  local memory = 1
  for _ = 1, 600 do
    for at = 1, 10 do
      local op = code[at]
      if op == 0 then push(1)
      elseif op == 1 then push(memory)
      elseif op == 2 then push(pop() + pop())
      elseif op == 3 then local x = pop(); push(pop() - x)
      elseif op == 4 then push(3 * pop())
      elseif op == 5 then push(pop() % 4093)
      elseif op == 6 then memory = pop() end
    end
  end
  return memory
end

local sum = 0
for _ = 1, io.read("n") do sum = (sum + round()) % 10007 end
print(sum)
