local say = require('unimarc.say')

---@param name string
---@param action 'find'|'apply'
---@param kind 'test'|'steps'
---@param description string
local function define(name, action, kind, description)
  vim.api.nvim_create_user_command(name, function(command)
    require('unimarc.records')[action](command.args)
  end, {
    nargs = '+',
    desc = description,
    complete = function(lead, line, cursor)
      return require('unimarc.records').complete(kind, lead, line:sub(1, cursor))
    end,
  })
end

define('UnimarcFind', 'find', 'test', say('command-find', {}, true))
define('UnimarcApply', 'apply', 'steps', say('command-apply', {}, true))
