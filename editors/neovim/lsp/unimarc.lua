local server = require('unimarc.server')

---@type vim.lsp.Config
return {
  cmd = { server.program(), '--stdio' },
  filetypes = { 'unimarc' },
  root_markers = require('unimarc.root').markers,
  before_init = server.before_init,
  on_init = require('unimarc.locations').on_init,
  init_options = server.init_options,
}
