-- Edits the open spec as a user would, and prints what Neovim shows as JSON.
local function errors_once(count)
  local function errors()
    return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
  end
  vim.wait(80000, function() return #errors() == count end, 20)
  return vim.tbl_map(function(found) return { line = found.lnum + 1, code = found.code } end, errors())
end

local seen = { on_open = errors_once(1) }
local place = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 1, character = 2 } }
seen.hover = vim.lsp.buf_request_sync(0, 'textDocument/hover', place, 30000)[1].result.contents.value
vim.cmd('silent %s/70 mm/44 mm/')
vim.cmd('silent write')
seen.on_save = errors_once(0)
io.stdout:write(vim.fn.json_encode(seen))
