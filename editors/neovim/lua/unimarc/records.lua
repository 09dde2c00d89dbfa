-- :UnimarcFind and :UnimarcApply. The server does the work.
local say = require('unimarc.say')
local server = require('unimarc.server')

local M = {}

local PATIENCE_MS = 600000
local COMPLETION_MS = 2000

---@param method string
---@param params table
---@param patience integer
---@return any answer
---@return string encoding of the positions in it
local function request(method, params, patience)
  local client = server.client()
  if not client then
    return nil, 'utf-16'
  end
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  local buffer = vim.api.nvim_get_current_buf()
  local response = server.call(client, 'request_sync', method, params, patience, buffer)
  return response and response.result, client.offset_encoding
end

---Shows a mistake or a failure, and then gives nothing.
---@param method string
---@param text string
---@return any answer
---@return string encoding
local function ask(method, text)
  local answer, encoding = request(method, { text = text }, PATIENCE_MS)
  if answer and not answer.mistake then
    return answer, encoding
  end
  local mistake = answer and answer.mistake
  local message = mistake and mistake.message .. '\n' .. mistake.underlined
  vim.notify(message or say('records-no-answer'), vim.log.levels.ERROR)
  return nil, encoding
end

---@param kind 'test'|'steps'
---@param lead string the word that Neovim will replace
---@param line string the command line up to the cursor
---@return string[]
function M.complete(kind, lead, line)
  local typed = line:match('Unimarc%a*%s+(.*)') or ''
  local answer = request('unimarc/assistQuery', { text = typed, kind = kind }, COMPLETION_MS)
  return vim.tbl_map(function(completion)
    return completion.text:sub(#typed - #lead + 1)
  end, answer and answer.completions or {})
end

---@param test string
function M.find(test)
  local found, encoding = ask('unimarc/findRecords', test)
  if not found then
    return
  end
  local uri = vim.uri_from_bufnr(0)
  local items = vim.lsp.util.locations_to_items(vim.tbl_map(function(record)
    return { uri = uri, range = record.range }
  end, found.records), encoding --[[@as any]])
  for index, item in ipairs(items) do
    item.text = found.records[index].heading
  end
  vim.fn.setqflist({}, ' ', { title = test, items = items })
  if #items > 0 then
    vim.cmd('botright copen | silent cfirst')
  end
  vim.notify(table.concat(found.report, '\n'))
end

---@param preview table
---@return string[]
local function preview_lines(preview)
  ---@diagnostic disable-next-line: deprecated, undefined-field
  local diff = vim.text and vim.text.diff or vim.diff
  local patch = diff(preview.before .. '\n', preview.after .. '\n', { ctxlen = 3 }) --[[@as string]]
  local lines = { say('records-keys') }
  vim.list_extend(lines, preview.report)
  return vim.list_extend(lines, vim.split('\n' .. patch, '\r?\n'))
end

---@param steps string
function M.apply(steps)
  local buffer, window = vim.api.nvim_get_current_buf(), vim.api.nvim_get_current_win()
  local tick = vim.api.nvim_buf_get_changedtick(buffer)
  local preview, encoding = ask('unimarc/editRecords', steps)
  if not preview or #preview.edits == 0 then
    return preview and vim.notify(table.concat(preview.report, '\n'), vim.log.levels.WARN)
  end
  vim.cmd('botright new')
  local shown = vim.api.nvim_get_current_buf()
  vim.cmd('setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile nomodeline filetype=diff')
  vim.api.nvim_buf_set_lines(shown, 0, -1, true, preview_lines(preview))
  vim.cmd('setlocal nomodifiable')
  local function close()
    vim.api.nvim_buf_delete(shown, { force = true })
    pcall(vim.api.nvim_set_current_win, window)
  end
  vim.keymap.set('n', 'q', close, { buffer = shown, nowait = true })
  vim.keymap.set('n', '<CR>', function()
    close()
    if not vim.api.nvim_buf_is_loaded(buffer) or vim.api.nvim_buf_get_changedtick(buffer) ~= tick then
      return vim.notify(say('records-outdated'), vim.log.levels.ERROR)
    end
    vim.lsp.util.apply_text_edits(preview.edits, buffer, encoding --[[@as any]])
  end, { buffer = shown, nowait = true })
end

return M
