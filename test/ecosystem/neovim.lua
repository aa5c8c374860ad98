-- Edits app.py as a user would, and prints what Neovim shows after each step as one line of JSON.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), 'waited in vain for ' .. what)
end

local function shown()
  local list = vim.tbl_map(function(each)
    return table.concat({ each.lnum + 1, each.col, each.code or each.user_data.lsp.code, vim.diagnostic.severity[each.severity] }, ' ')
  end, vim.diagnostic.get(0))
  table.sort(list)
  return list
end

local function step(action)
  local before = shown()
  action()
  wait_for('other diagnostics than ' .. vim.inspect(before), function()
    return not vim.deep_equal(shown(), before)
  end)
  io.stdout:write(vim.json.encode(shown()), '\n')
end

local function choose_action(line, title)
  vim.ui.select = function(items, options, choose)
    choose(vim.tbl_filter(function(item)
      return options.format_item(item):find(title)
    end, items)[1])
  end
  vim.api.nvim_win_set_cursor(0, { line, 0 })
  vim.lsp.buf.code_action()
end

local function session()
  step(function() vim.cmd('edit app.py') end)
  step(function() vim.api.nvim_buf_set_lines(0, -1, -1, true, { 'print("😀", len is 1)', 'breakpoint()' }) end)
  step(function() choose_action(4, '^F632: [^S]') end)
  step(function() choose_action(5, 'Suppress') end)

  local position = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 0, character = 14 } }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', position, 60000))
  io.stdout:write(vim.json.encode(answer.result.contents.value:match('[^\n]*')), '\n')

  vim.cmd('silent write')
  step(function() vim.fn.writefile({ 'scope = "files"' }, 'footgun.toml') end)
end

local ok, failure = pcall(session)
io.stderr:write(ok and '' or failure)
vim.cmd(ok and 'quitall!' or 'cquit')
