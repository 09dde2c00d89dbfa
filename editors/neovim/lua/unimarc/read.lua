-- Every way in which an export comes to be shown as text.
local buffer = require('unimarc.buffer')
local dialogue = require('unimarc.dialogue')
local documents = require('unimarc.document')
local recognise = require('unimarc.recognise')
local request = require('unimarc.request')
local say = require('unimarc.say')

local M = {}

---@param answer unimarc.Answer of `open`
---@param is_copy boolean? the buffer is not to stand for the export
local function show(answer, is_copy)
  documents.release()
  buffer.fill(answer.lines)
  vim.cmd('setlocal nobinary nobomb endofline fileencoding=utf-8 fileformat=unix')
  -- Before the buffer type changes, since servers start only for ordinary buffers.
  local has_type, failure = pcall(vim.api.nvim_command, 'setlocal filetype=unimarc')
  vim.b.unimarc_ticket, vim.bo.modified = answer.ticket, answer.isDraft == true
  if not is_copy then
    documents.adopt({ path = vim.api.nvim_buf_get_name(0) }, answer.ticket)
    -- Or a recovery might take lines from the export's bytes.
    vim.cmd(vim.fn.swapname('%') ~= '' and 'silent preserve' or '')
  end
  assert(has_type, failure)
  dialogue.tell(answer.message, vim.log.levels.WARN)
end

---@return string? ticket of the current buffer, unless it is that of another file
local function own_ticket()
  local document = documents.current()
  return document and document.path == vim.api.nvim_buf_get_name(0) and vim.b.unimarc_ticket or nil
end

---Reads the file of the current buffer. A question waits until Neovim has ended its own reading, and
---the user sees the buffer.
function M.again()
  local document = documents.current()
  local answer = document and document.recovered or request('open', { ticket = own_ticket() })
  if answer.isText then
    documents.release()
    vim.cmd('setlocal modifiable | noautocmd edit! | filetype detect')
  elseif answer.outcome == 'done' then
    show(answer)
  else
    buffer.fill({})
    documents.adopt({ path = vim.api.nvim_buf_get_name(0), is_unread = true, is_unasked = true }, own_ticket())
    require('unimarc.disk').look()
  end
end

---@param file string
---@param encoding string?
---@param answer string? a further one, given unasked
---@return unimarc.Answer?
local function open(file, encoding, answer)
  local answers = vim.list_extend({ encoding and 'encoding=' .. encoding }, { answer })
  return dialogue.ask('open', { file = file, answers = answers[1] and answers })
end

---:UnimarcEdit
---@param encoding string?
---@param recover boolean?
function M.edit(encoding, recover)
  local path = vim.api.nvim_buf_get_name(0)
  if vim.fn.filereadable(path) == 0 then
    return dialogue.refuse(say('edit-no-file'))
  elseif vim.bo.modified then
    return dialogue.refuse(say('edit-modified'))
  end
  local answer = open(path, encoding, recover and 'recover' or nil)
  if answer and answer.isText then
    dialogue.refuse(say('edit-is-text', { file = vim.fn.expand('%:t') }))
  elseif answer then
    show(answer)
  end
end

---:UnimarcOpen
---@param file string
---@param encoding string?
---@param partial boolean
function M.copy(file, encoding, partial)
  local answer = open(file, encoding, partial and 'partial' or nil)
  if answer then
    local copy = vim.api.nvim_create_buf(true, false)
    vim.api.nvim_buf_set_name(copy, recognise.unused_name(vim.fn.fnamemodify(file, ':r')))
    vim.api.nvim_set_current_buf(copy)
    show(answer, true)
  end
end

---Neovim has put the text of a swap file into the buffer, without telling the server. So it is read
---in anew.
---@param ticket string?
local function take_recovered(ticket)
  local lines, view, shortmess = buffer.lines(), vim.fn.winsaveview(), vim.o.shortmess
  documents.adopt({ recovered = { outcome = 'done', lines = lines, ticket = ticket, choices = {} } })
  -- Or Neovim would ask about the swap file again.
  vim.cmd('set shortmess+=A')
  local is_read, failure = pcall(vim.api.nvim_command, 'silent edit!')
  vim.o.shortmess, vim.bo.modified = shortmess, true
  vim.fn.winrestview(view)
  assert(is_read, failure)
end

local function offer_editing()
  local own = vim.api.nvim_get_current_buf()
  vim.schedule(function()
    -- The gzip plugin reads a file twice.
    if vim.api.nvim_get_current_buf() == own and not (documents.current() or vim.b.unimarc_offered) then
      vim.b.unimarc_offered = true
      vim.notify(say('edit-offer'))
    end
  end)
end

---After Neovim has read any file. ISO 2709 and the exports of the collection are shown as text, and
---for other exports that is offered.
function M.on_read()
  local path, document = vim.api.nvim_buf_get_name(0), documents.current()
  local is_recovered = vim.bo.modified and (document or recognise.starts_with_record())
  -- With 'binary' the user asks for the bytes, or the gzip plugin has yet to unpack them.
  if not is_recovered and (vim.bo.buftype ~= '' or vim.bo.binary) then
    return
  elseif not (document or recognise.may_be_export(path)) then
    return
  end
  local file = request('recognise')
  local ticket = is_recovered and require('unimarc.swap').recovered_ticket() or nil
  if is_recovered and (document or ticket or file.holds == 'export' and recognise.format_of_name(path)) then
    take_recovered(ticket)
  elseif file.holds == 'iso2709' or file.holds == 'export' and file.isLinked then
    M.again()
  elseif file.holds == 'export' and not recognise.is_text() then
    offer_editing()
  elseif file.outcome == 'failed' and buffer.line(1):find('^%d%d%d%d%d.*\30') then
    dialogue.tell(dialogue.words(file), vim.log.levels.WARN)
  end
end

---A buffer of records that has come by an export's name is from now on written as one.
function M.on_name()
  local path = vim.api.nvim_buf_get_name(0)
  if documents.current() or vim.bo.buftype ~= '' then
    return
  end
  -- A session brings such a buffer back by its name alone.
  if vim.g.SessionLoad and recognise.may_be_export(path) then
    if vim.tbl_contains({ 'iso2709', 'export' }, request('recognise').holds) then
      M.again()
    end
  elseif recognise.is_text() and recognise.format_of_name(path) then
    documents.adopt({}, vim.b.unimarc_ticket)
  end
end

return M
