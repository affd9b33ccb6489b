-- Works in Neovim as the manual sets it up. Run from the top of a checkout, with edison on the path.

local function read(path)
  return table.concat(vim.fn.readfile(path), '\n')
end

local function expect(what, found, wanted)
  assert(found == wanted, ('%s: found %q, and not %q'):format(what, tostring(found), wanted))
end

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'waited in vain for ' .. what)
end

local function open(ending, lines)
  local file = vim.fn.tempname() .. ' é' .. ending
  vim.fn.writefile(lines, file)
  vim.cmd('edit ' .. vim.fn.fnameescape(file))
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n')
end

local function problems(count)
  await(count .. ' problems in\n' .. text(), function() return #vim.diagnostic.get(0) == count end)
end

local function go_to(word)
  assert(vim.fn.search('\\<' .. word .. '\\>', 'cw') > 0, 'no ' .. word)
end

local function change(what, command)
  local before = text()
  command()
  await(what, function() return text() ~= before end)
end

local function coloured_pieces()
  local found = {}
  for number, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, -1, true)) do
    local previous
    for column = 1, #line do
      local kind = vim.fn.synIDattr(vim.fn.synID(number, column, true), 'name'):match('^edison(.+)')
      if kind then
        local start = kind == previous and table.remove(found) or kind:lower() .. ':'
        table.insert(found, start .. line:sub(column, column))
      end
      previous = kind
    end
  end
  return table.concat(found, ' ')
end

local function try_colours()
  for _, case in ipairs(vim.fn.readfile('installer/editors/tests/colours.txt')) do
    local language, sample, pieces = unpack(vim.split(case, ' +| '))
    open('', vim.split(sample, '\\n', { plain = true }))
    vim.bo.syntax = language
    expect(language, coloured_pieces(), pieces)
  end
end

-- Each text misspells count behind letters that take more than a byte, or more than a UTF-16 unit.
local TEXTS = {
  { 'edison', '.edison', 'proc main\nvar count: int\nbegin\n  "é😀" cuont := 1\nend' },
  { 'concurrent-pascal', '.cpas', 'var count: integer;\nbegin\n  "é😀" cuont:= 1\nend.' },
  { 'superpascal', '.sp', 'program p;\nvar count: integer;\nbegin\n  {é😀} cuont := 1\nend.' },
  { 'occam', '.occ', 'VAR count :\nSEQ\n  cuont := 1 -- é😀' },
  { 'alva', '.alva', 'const count = 2\ndo start:\n  instr(cuont) $ é😀' },
}

local function try_server(language, ending, faulty)
  open(ending, vim.split((faulty:gsub('\n  ', '\n     '):gsub('\n', '\r\n') .. '\r'), '\n'))
  expect('the file type', vim.bo.filetype, language)
  expect('the line ends', vim.bo.fileformat, 'dos')
  await('a problem', function() return #vim.diagnostic.get(0) > 0 end)

  change('indenting', vim.lsp.buf.formatting_sync or vim.lsp.buf.format)
  expect('after indenting', text(), faulty)
  problems(1)

  go_to('cuont')
  change('a fix', vim.lsp.buf.code_action)
  local mended = faulty:gsub('cuont', 'count')
  expect('after the fix', text(), mended)
  problems(0)

  local use = vim.fn.line('.')
  vim.lsp.buf.definition()
  await('the declaration', function() return vim.fn.line('.') < use end)
  expect('the declaration', vim.fn.expand('<cword>'), 'count')

  change('a rename', function() vim.lsp.buf.rename('total') end)
  expect('after the rename', text(), (mended:gsub('count', 'total')))
end

local ok, failure = pcall(function()
  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  try_colours()
  assert(loadstring(read('docs/guide/editors.md'):match('```lua\n(.-)```')))()
  for _, case in ipairs(TEXTS) do
    try_server(unpack(case))
  end
end)
io.stdout:write(ok and '\nNeovim works with the server\n' or '\n' .. failure .. '\n')
vim.cmd(ok and 'quitall!' or 'cquit')
