local arguments = require('unimarc.arguments')
local say = require('unimarc.say')

-- Unlike complete = 'file', this leaves `$`, backticks and wildcards in a name as they are.
---@param lead string
---@return string[]
local function complete_file(lead)
  return vim.tbl_map(function(name)
    return vim.fn.escape(name, ' ')
  end, vim.fn.getcompletion(lead, 'file'))
end

---@param lead string
---@param line string
---@return string[]
local function complete_export(lead, line)
  if line:find('%S%s+%S+%s') then
    return complete_file(lead)
  end
  local names = vim.tbl_map(function(format)
    return format.name
  end, require('unimarc.recognise').formats())
  return vim.tbl_filter(function(name)
    return name ~= 'text' and vim.startswith(name, lead)
  end, names)
end

---@param id string
---@param values table?
local function refuse(id, values)
  require('unimarc.dialogue').refuse(say(id, values))
end

---@param word string
---@return string
local function path_of(word)
  return vim.fn.fnamemodify(arguments.file(word), ':p')
end

---@param word string
---@param bang boolean
---@return string? path unless a file is there that must stay
local function target_of(word, bang)
  if bang or #vim.fn.getftype(path_of(word)) == 0 then
    return path_of(word)
  end
  refuse('export-exists', { file = arguments.file(word) })
  return nil
end

---@param name string
---@param description string the id of its message
---@param options table
---@param action fun(bang: boolean, ...: string?)
local function command(name, description, options, action)
  options.desc, options.bar, options.bang = say(description, {}, true), true, options.nargs ~= nil
  vim.api.nvim_create_user_command(name, function(call)
    action(call.bang, unpack(arguments.split(call.args)))
  end, options)
end

command('UnimarcEdit', 'command-edit', { nargs = '?' }, function(bang, encoding)
  require('unimarc.read').edit(encoding, bang)
end)

command('UnimarcOpen', 'command-open', { nargs = '+', complete = complete_file }, function(bang, file, encoding, more)
  if not file or more then
    return refuse('usage-open')
  end
  require('unimarc.read').copy(path_of(file), encoding, bang)
end)

command('UnimarcExport', 'command-export', { nargs = '+', complete = complete_export }, function(bang, ...)
  local format, file, more = ...
  if not (format and file) or more then
    return refuse('usage-export')
  end
  local target = target_of(file, bang)
  if target then
    require('unimarc.save').export(format, target)
  end
end)

command('UnimarcChanges', 'command-changes', { nargs = '*', complete = complete_file }, function(bang, file, old, more)
  if more then
    return refuse('usage-changes')
  elseif not file then
    return require('unimarc.changes').show()
  end
  local target = target_of(file, bang)
  if target then
    require('unimarc.changes').write(target, old and path_of(old))
  end
end)

command('UnimarcLoaded', 'command-loaded', {}, function()
  require('unimarc.changes').settle('loaded')
end)

command('UnimarcRestore', 'command-restore', {}, function()
  require('unimarc.changes').settle('restore')
end)

command('UnimarcUndo', 'command-undo', {}, function()
  require('unimarc.changes').undo()
end)

local group = vim.api.nvim_create_augroup('unimarc', {})

---@param events string|string[]
---@param action fun()
local function on(events, action)
  vim.api.nvim_create_autocmd(events, { group = group, nested = true, callback = action })
end

on('BufReadPost', function()
  require('unimarc.read').on_read()
end)

on('BufFilePost', function()
  require('unimarc.read').on_name()
end)

-- A record pasted or typed into a buffer without a type.
on({ 'TextChanged', 'TextChangedI', 'StdinReadPost' }, function()
  local recognise = require('unimarc.recognise')
  if vim.bo.filetype == '' and vim.bo.buftype == '' and recognise.starts_with_record() then
    -- Neovim cannot match a server's answers to a buffer without a name.
    if vim.api.nvim_buf_get_name(0) == '' then
      vim.api.nvim_buf_set_name(0, recognise.unused_name('untitled'))
    end
    vim.bo.filetype = 'unimarc'
  end
  if vim.bo.filetype == 'unimarc' then
    require('unimarc.read').on_name()
  end
end)

vim.api.nvim_create_autocmd({ 'BufWritePre', 'FileWritePre', 'FileAppendPre' }, {
  group = group,
  command = [[call unimarc#stop_unless(luaeval("require('unimarc.save').guard()"))]],
})
