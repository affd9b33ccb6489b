-- The same work as pegs.edison.
local holes, empty, peg = 8, 0, 1
local play
local function jump(board, left, result, from, over, onto)
  if board[from] == peg and board[onto] == empty then
    board[from], board[over], board[onto] = empty, empty, peg
    play(board, left - 1, result)
    board[from], board[over], board[onto] = peg, peg, empty
    return true
  end
  return false
end
function play(board, left, result)
  local stuck = true
  for i = 2, holes - 1 do
    if board[i] == peg then
      if jump(board, left, result, i - 1, i, i + 1) then stuck = false end
      if jump(board, left, result, i + 1, i, i - 1) then stuck = false end
    end
  end
  if stuck then
    result.games = result.games + 1
    if left < result.fewest then result.fewest = left end
  end
end
local function round()
  local board, result, total = {}, {games = 0, fewest = holes}, 0
  for gap = 1, holes - 1 do
    for i = 1, holes do board[i] = peg end
    board[gap] = empty
    for i = gap + 1, holes do
      board[i] = empty; result.games, result.fewest = 0, holes
      play(board, holes - 2, result); board[i] = peg
      total = (total + result.games * result.fewest) % 9973
    end
  end
  return total
end

local sum = 0
for _ = 1, io.read("*n") do sum = (sum + round()) % 10007 end
print(string.format("%d", sum))
