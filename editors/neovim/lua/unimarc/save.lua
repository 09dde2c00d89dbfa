-- Every write of records: what goes under an export's name goes through the server.
local buffer = require('unimarc.buffer')
local dialogue = require('unimarc.dialogue')
local documents = require('unimarc.document')
local recognise = require('unimarc.recognise')
local request = require('unimarc.request')
local say = require('unimarc.say')

local M = {}

---@return string
local function written_path()
  return vim.fn.expand('<amatch>') --[[@as string]]
end

---@param path string
---@param may_pack boolean? the gzip plugin will run, so the name without `.gz` decides
---@return string? objection to storing text there
local function against_text(path, may_pack)
  local name = may_pack and path:gsub('%.gz$', '') or path
  local file = request('recognise', { file = name })
  if file.outcome == 'failed' then
    -- Without the program, text can still be saved where it is sure to belong.
    local is_own = path == vim.api.nvim_buf_get_name(0) and not documents.current()
    local is_for_text = name:find('%.unimarc$') or name:find('%.mrk$')
    return not (is_for_text or is_own and vim.fn.filereadable(path) == 1) and dialogue.words(file) or nil
  elseif file.isExportName then
    local format = recognise.format_of_name(path) or 'iso2709'
    return say('write-export-name', { file = vim.fn.fnamemodify(path, ':t'), format = format })
  end
  return nil
end

---Neovim's own writing, for what the server does not do.
---@param write string the command, without its range and file
---@param target string
---@param range [integer, integer]
---@return boolean?
local function write_text(write, target, range)
  local command = ('noautocmd keepalt %d,%d%s %s'):format(range[1], range[2], write, vim.fn.fnameescape(target))
  vim.bo.buftype = ''
  local is_written, failure = pcall(vim.api.nvim_command, command)
  vim.bo.buftype = 'acwrite'
  return is_written or dialogue.refuse(tostring(failure))
end

---Replaces only the lines that differ, if it can, so that marks stay.
---@param lines string[]
local function show(lines)
  local view = vim.fn.winsaveview()
  local shown = buffer.lines()
  if #shown == #lines then
    for number, line in ipairs(lines) do
      if line ~= shown[number] then
        vim.fn.setline(number, line)
      end
    end
  else
    vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
  end
  vim.fn.winrestview(view)
end

---Makes the buffer stand for the file just written.
---@param saved unimarc.Answer
---@param target string the file that was asked for
local function settle(saved, target)
  documents.release()
  if vim.fn.resolve(saved.file) ~= vim.fn.resolve(target) then
    vim.api.nvim_buf_set_name(0, saved.file)
  end
  local name = vim.api.nvim_buf_get_name(0)
  local reread = saved.reload and request('open', { ticket = saved.ticket })
  if reread and reread.outcome == 'done' then
    show(reread.lines)
    saved.ticket = reread.ticket
  end
  vim.b.unimarc_ticket, vim.bo.modified = saved.ticket, false
  if not saved.isText then
    documents.adopt({ path = name }, saved.ticket)
  end
  -- For the language server's sake. Without the suffix, or the gzip plugin would pack the file again.
  vim.api.nvim_exec_autocmds('BufWritePost', { pattern = (name:gsub('%.gz$', '')), modeline = false })
end

---@param keys { file: string, copy: boolean, format: string? }
---@param range [integer, integer]
---@return boolean? is_saved
local function save(keys, range)
  local saved = documents.ask('save', keys, range)
  if not saved then
    return false
  elseif vim.deep_equal(range, buffer.whole()) and (saved.isOwnFile or not keys.copy) then
    vim.b.unimarc_ticket = saved.ticket
    if documents.current() then
      settle(saved, keys.file)
    end
  end
  -- At once, so that :silent hides it, and :wq does not.
  vim.notify(saved.message or '')
  return true
end

---:UnimarcExport
---@param format string
---@param target string
function M.export(format, target)
  save({ file = target, format = format, copy = true }, buffer.whole())
end

---Writes the current buffer, which shows an export, for `:write` in all its forms.
---@param kind 'buffer'|'lines'|'append'
---@return boolean
function M.write(kind)
  local document, name = assert(documents.current()), vim.api.nvim_buf_get_name(0)
  local target = vim.fn.expand('<afile>') == vim.fn.bufname() and name or written_path()
  local range = kind == 'buffer' and buffer.whole() or { vim.fn.line("'["), vim.fn.line("']") }
  local is_forced, is_written = vim.v.cmdbang == 1, nil
  if kind == 'append' and against_text(target) then
    dialogue.refuse(say('write-append'))
  elseif kind == 'append' then
    is_written = write_text(is_forced and 'write! >>' or 'write >>', target, range)
  elseif kind == 'lines' and target == name then
    dialogue.refuse(say('write-part'))
  elseif target ~= document.path and vim.fn.getfsize(target) > 0 and not is_forced then
    dialogue.refuse(say('write-exists'))
  elseif target ~= document.path and request('about').outcome == 'failed' and not against_text(target) then
    is_written = write_text('write!', target, range)
  else
    is_written = save({ file = target, copy = target ~= name }, range)
  end
  return is_written == true
end

---Before Neovim itself writes any buffer.
---@return boolean may_write
function M.guard()
  local is_records = recognise.is_text() and (vim.bo.filetype == 'unimarc' or #recognise.formats() > 0)
  local objection = is_records and against_text(written_path(), true)
  if objection then
    dialogue.refuse(objection)
  end
  return not objection
end

return M
