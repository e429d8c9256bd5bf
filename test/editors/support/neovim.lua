-- Uses the open script as a person would, and prints what Neovim showed, as JSON.
local seen = {}

local function wait_for(what, look)
  local found
  assert(vim.wait(30000, function()
    found = look()
    return found ~= nil
  end), 'Neovim showed no ' .. what)
  return found
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), '\n')
    end
  end
end

local ok, failure = pcall(function()
  local diagnostic = wait_for('diagnostic', function() return vim.diagnostic.get(0)[1] end)
  seen.diagnostic = { line = diagnostic.lnum + 1, message = diagnostic.message }

  vim.fn.search('duration')
  vim.cmd('normal K')
  seen.hover = wait_for('hover', floating_text)

  vim.cmd('%substitute/limmit/limit/')
  wait_for('clean script', function() return #vim.diagnostic.get(0) == 0 or nil end)

  vim.cmd('messages clear')
  vim.cmd('SneqRun')
  seen.run = wait_for('result', function() return vim.fn.execute('messages'):match('%S.*') end)
end)

io.stdout:write(ok and vim.fn.json_encode(seen) or tostring(failure))
vim.cmd(ok and 'qall!' or 'cquit')
