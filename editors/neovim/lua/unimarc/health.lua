-- :checkhealth unimarc
local say = require('unimarc.say')
local server = require('unimarc.server')

local M = {}

-- The module moved in Neovim 0.8, and its functions lost their prefix in 0.10.
---@type table<string, fun(message: string)>
local health = vim.fn.has('nvim-0.8') == 1 and vim.health or require('health')

---@param kind 'start'|'ok'|'warn'|'error'
---@param message string
local function report(kind, message)
  (health[kind] or health['report_' .. kind])(message)
end

local function check_program()
  if not server.is_found() then
    return report('error', require('unimarc.dialogue').missing_program())
  end
  local path = vim.fn.exepath(server.program())
  local answer = vim.trim(vim.fn.system({ path, '--version' }))
  if vim.v.shell_error == 0 and vim.startswith(answer, 'unimarc-lsp') then
    report('ok', ('%s (%s)'):format(answer, path))
  else
    report('error', say('health-bad-version', { program = path, answer = answer }))
  end
end

local function check_enabled()
  local enabled, call
  if vim.fn.has('nvim-0.11') == 1 then
    -- vim.lsp.is_enabled came with 0.11.2; before it there is no way to ask.
    enabled = not vim.lsp.is_enabled or vim.lsp.is_enabled('unimarc')
    call = "vim.lsp.enable('unimarc')"
  else
    enabled = vim.fn.exists('#unimarc_server#FileType') == 1
    call = "require('unimarc.legacy').enable()"
  end
  if enabled then
    report('ok', say('health-enabled'))
  else
    report('warn', say('health-not-enabled', { call = call }))
  end
end

function M.check()
  report('start', 'unimarc-lsp')
  check_program()
  check_enabled()
end

return M
