-- Tells the server what Neovim does not: a buffer's new name, and which lines are in view. Of a file
-- with too many findings, it shows those.
local server = require('unimarc.server')

local M = {}

local delay_ms = 100
local is_waiting = false

local function report()
  is_waiting = false
  local client = server.client()
  if not client then
    return
  end
  local view = {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    range = {
      start = { line = vim.fn.line('w0') - 1, character = 0 },
      ['end'] = { line = vim.fn.line('w$'), character = 0 },
    },
  }
  if not vim.deep_equal(vim.b.unimarc_view, { client.id, view }) then
    vim.b.unimarc_view = { client.id, view }
    server.call(client, 'notify', 'unimarc/visibleRange', view)
  end
end

---@param old string the URI that the current buffer had
local function report_name(old)
  local client, uri = server.client(), vim.uri_from_bufnr(0)
  if client and uri ~= old then
    local text = table.concat(require('unimarc.buffer').lines(), '\n') .. '\n'
    local document = { uri = uri, languageId = 'unimarc', version = 0, text = text }
    server.call(client, 'notify', 'textDocument/didClose', { textDocument = { uri = old } })
    server.call(client, 'notify', 'textDocument/didOpen', { textDocument = document })
  end
end

---@param group integer of the current buffer's autocommands
function M.attach(group)
  vim.b.unimarc_view = nil
  local uri = vim.uri_from_bufnr(0)
  vim.api.nvim_create_autocmd('BufFilePost', {
    group = group,
    buffer = 0,
    callback = function()
      report_name(uri)
      uri = vim.uri_from_bufnr(0)
    end,
  })
  -- The first findings show that the server is up.
  vim.api.nvim_create_autocmd({ 'WinScrolled', 'CursorMoved', 'BufEnter', 'DiagnosticChanged' }, {
    group = group,
    buffer = 0,
    callback = function()
      if not is_waiting then
        is_waiting = true
        vim.defer_fn(report, delay_ms)
      end
    end,
  })
end

return M
