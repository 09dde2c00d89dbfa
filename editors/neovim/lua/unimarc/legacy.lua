-- Does for Neovim 0.7 to 0.10 what vim.lsp.enable does from 0.11.
local server = require('unimarc.server')

local M = {}

---@param root string?
---@param settings table?
---@return integer? client_id
local function client_for(root, settings)
  ---@diagnostic disable: deprecated
  for _, client in ipairs(vim.lsp.get_active_clients()) do
    if client.name == 'unimarc' and client.config.root_dir == root then
      return client.id
    end
  end
  local capabilities = vim.lsp.protocol.make_client_capabilities()
  vim.tbl_get(capabilities, 'textDocument', 'completion', 'completionItem').snippetSupport = true
  return (vim.lsp.start_client({
    name = 'unimarc',
    cmd = { server.program(), '--stdio' },
    root_dir = root,
    capabilities = capabilities,
    before_init = server.before_init,
    on_init = require('unimarc.locations').on_init,
    settings = settings,
    -- Neovim 0.7 does not send the settings by itself.
    init_options = vim.tbl_deep_extend('force', server.init_options, server.settings() or {}),
  }))
end

---Starts the server for every UNIMARC buffer opened from now on.
---@param config? { settings: table? }
function M.enable(config)
  server.legacy_settings = config and config.settings
  vim.api.nvim_create_autocmd('FileType', {
    group = vim.api.nvim_create_augroup('unimarc_server', {}),
    pattern = 'unimarc',
    callback = function(event)
      if not server.is_found() then
        vim.notify(require('unimarc.dialogue').missing_program(), vim.log.levels.WARN)
        return
      end
      local root = require('unimarc.root').of(vim.api.nvim_buf_get_name(event.buf))
      local client = client_for(root, config and config.settings)
      if client then
        vim.lsp.buf_attach_client(event.buf, client)
      end
    end,
  })
end

return M
