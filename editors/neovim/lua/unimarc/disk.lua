-- Neovim does not watch the file of a buffer that autocommands write, so this does.
local dialogue = require('unimarc.dialogue')
local documents = require('unimarc.document')
local request = require('unimarc.request')
local say = require('unimarc.say')

local M = {}

---@return boolean
local function is_at_rest()
  return vim.api.nvim_get_mode().mode == 'n' and vim.fn.getcmdwintype() == ''
end

local function look()
  local document = documents.current()
  -- No sooner, since the recovery of a swap file needs a buffer that can be changed.
  if document and document.is_unread then
    vim.bo.modifiable = false
  end
  if not (document and document.path and is_at_rest()) then
    return
  elseif document.is_unasked then
    document.is_unasked = false
    return require('unimarc.read').edit()
  end
  local stamp, file = documents.stamp(document.path), vim.fn.expand('%:t')
  if vim.deep_equal(stamp, document.stamp) or document.path ~= vim.api.nvim_buf_get_name(0) then
    return
  elseif not stamp then
    local moved = request('locate', { ticket = vim.b.unimarc_ticket }).file
    if moved and vim.fn.bufloaded(moved) == 0 then
      vim.api.nvim_buf_set_name(0, moved)
      return dialogue.tell(say('edit-renamed', { file = file, name = vim.fn.expand('%:t') }))
    end
  end
  document.stamp = stamp
  if stamp and vim.o.autoread and not vim.bo.modified then
    vim.cmd('edit')
  else
    dialogue.tell(say(stamp and 'edit-changed-on-disk' or 'edit-gone', { file = file }), vim.log.levels.WARN)
  end
end

---Attends to the current buffer's file, once the command that is running has ended.
function M.look()
  vim.schedule(look)
end

---The buffer has a new name. If its file has moved there too, the original goes along.
function M.on_name()
  local document, name = assert(documents.current()), vim.api.nvim_buf_get_name(0)
  local from, ticket = document.path, vim.b.unimarc_ticket
  local has_moved = from and document.stamp and not documents.stamp(from)
    and vim.deep_equal(documents.stamp(name), document.stamp)
  local answer = has_moved and dialogue.ask('moved', { from = from, ticket = ticket })
  if answer then
    document.path, vim.b.unimarc_ticket = name, answer.ticket
  end
  require('unimarc.swap').keep_ticket()
end

return M
