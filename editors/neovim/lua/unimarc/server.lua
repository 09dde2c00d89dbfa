-- Where the server is, what it is told, and how it is called.
local M = {}

---What was given to `unimarc.legacy`; from 0.11 Neovim keeps the settings itself.
---@type table?
M.legacy_settings = nil

M.init_options = { server = { undoCommand = ':UnimarcUndo' } }

---@return string
function M.program()
  local chosen = vim.g.unimarc_server
  if not chosen then
    return 'unimarc-lsp'
  end
  return chosen:sub(1, 1) == '~' and vim.fn.fnamemodify(chosen, ':p') or chosen
end

---@return boolean
function M.is_found()
  return vim.fn.executable(M.program()) == 1
end

---@return table? section the editor's settings for the server
function M.settings()
  ---@diagnostic disable-next-line: undefined-field
  local config = vim.fn.has('nvim-0.11') == 1 and vim.lsp.config.unimarc or {}
  local section = (M.legacy_settings or config.settings or {}).unimarc
  return section and next(section) and section or nil
end

---@return string? locale such as `fr-FR`
function M.locale()
  local locale = vim.v.lang:match('^%l%l+[_%a]*')
  return locale and (locale:gsub('_', '-'))
end

---Neovim does not tell a server its locale.
---@param params lsp.InitializeParams
function M.before_init(params)
  params.locale = M.locale()
end

---The running server of the current buffer.
---@return vim.lsp.Client?
function M.client()
  local clients = vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = 0 })
    or vim.lsp.buf_get_clients(0) ---@diagnostic disable-line: deprecated
  for _, client in pairs(clients) do
    if client.name == 'unimarc' then
      return client
    end
  end
  return nil
end

---Calls a client's method; before Neovim 0.11 they took no `self`.
---@param client vim.lsp.Client
---@param method 'request'|'request_sync'|'notify'
---@return any
function M.call(client, method, ...)
  if vim.fn.has('nvim-0.11') == 1 then
    return client[method](client, ...)
  end
  return client[method](...)
end

return M
