-- A buffer that shows an export as text, under the export's own name. Its ticket is in
-- b:unimarc_ticket, which a copy of an export has too.
local dialogue = require('unimarc.dialogue')
local say = require('unimarc.say')
local swap = require('unimarc.swap')

local M = {}

---@class unimarc.Document
---@field path string? the export that it was read from or last saved to
---@field stamp table? that file's size and time, as last seen
---@field is_unread boolean? it shows nothing, and must not be written
---@field is_unasked boolean? the user has yet to hear why it is unread
---@field recovered unimarc.Answer? what the next reading is to show, in place of the file

---@type table<integer, unimarc.Document>
local documents = {}

local group = vim.api.nvim_create_augroup('unimarc_document', {})

---@return unimarc.Document?
function M.current()
  return documents[vim.api.nvim_get_current_buf()]
end

---Makes a request that takes these lines of the current buffer, whether or not it shows an export.
---@param name string
---@param keys table
---@param range [integer, integer]
---@return unimarc.Answer? answer if it is done
function M.ask(name, keys, range)
  local document = M.current()
  if document and document.is_unread then
    return dialogue.refuse(say('write-unread'))
  end
  return dialogue.ask(name, vim.tbl_extend('keep', keys, { ticket = vim.b.unimarc_ticket }), range)
end

---@param path string
---@return table?
function M.stamp(path)
  ---@diagnostic disable-next-line: deprecated, undefined-field
  local status = (vim.uv or vim.loop).fs_stat(path)
  return status and { status.size, status.mtime }
end

---Makes the current buffer an ordinary one again.
function M.release()
  local buffer = vim.api.nvim_get_current_buf()
  documents[buffer] = nil
  swap.forget(buffer)
  vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
  vim.bo.buftype = ''
end

---Takes over the reading and writing of the current buffer.
---@param document unimarc.Document
---@param ticket string?
function M.adopt(document, ticket)
  local buffer = vim.api.nvim_get_current_buf()
  M.release()
  document.stamp = document.path and M.stamp(document.path)
  documents[buffer], vim.b.unimarc_ticket = document, ticket
  swap.keep_ticket()
  -- With this, not even `:noautocmd write` puts text into the export.
  vim.bo.buftype = 'acwrite'
  local function on(events, action)
    local autocommand = { group = group, buffer = buffer, nested = true }
    autocommand[type(action) == 'string' and 'command' or 'callback'] = action
    vim.api.nvim_create_autocmd(events, autocommand)
  end
  local write = [[call unimarc#stop_unless(luaeval("require('unimarc.save').write('%s')"))]]
  on('BufWriteCmd', write:format('buffer'))
  on('FileWriteCmd', write:format('lines'))
  on('FileAppendCmd', write:format('append'))
  on('BufReadCmd', [[lua require('unimarc.read').again()]])
  on('BufFilePost', [[lua require('unimarc.disk').on_name()]])
  on({ 'FocusGained', 'BufEnter', 'ShellCmdPost', 'CursorHold' }, [[lua require('unimarc.disk').look()]])
  on('BufUnload', function()
    swap.forget(buffer)
  end)
  on('BufWipeout', function()
    documents[buffer] = nil
  end)
end

-- Such a buffer's short name does not follow :cd, and would then name another file.
vim.api.nvim_create_autocmd('DirChanged', {
  group = group,
  callback = function()
    for buffer in pairs(documents) do
      local name = vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_name(buffer)
      if name and vim.fn.bufname(buffer) ~= name then
        vim.api.nvim_buf_set_name(buffer, name)
      end
    end
  end,
})

return M
