-- One request to `unimarc-lsp client`, and its answer; see docs/contributing/clients.md.
local root = require('unimarc.root')
local server = require('unimarc.server')

---@class unimarc.Choice
---@field label string
---@field answer string
---@field prompt string?
---@field examples string?

---@class unimarc.Answer
---@field outcome 'done'|'question'|'refused'|'noOriginal'|'failed' the last if it gave no answer
---@field lines string[] the text that follows it
---@field choices unimarc.Choice[]
---@field position { line: integer, byte: integer }?
---@field [string] any

---@param value table
---@return any
local function without_nulls(value)
  for key, inner in pairs(value) do
    if inner == vim.NIL then
      value[key] = nil
    elseif type(inner) == 'table' then
      without_nulls(inner)
    end
  end
  return value
end

---Waits for the program, so that `:write | quit` loses nothing. CTRL-C stops it.
---@param input string[]
---@return string[]? output nil unless it ended well
---@return string? errors
local function run(input)
  local output, errors = {}, ''
  local is_started, job = pcall(vim.fn.jobstart, { server.program(), 'client' }, {
    stdout_buffered = true,
    stderr_buffered = true,
    on_stdout = function(_, lines)
      output = lines
    end,
    on_stderr = function(_, lines)
      errors = vim.trim(table.concat(lines, '\n'))
    end,
  })
  if not is_started or job <= 0 then
    return nil, nil
  end
  -- A program that has already ended takes no input, and its status says so.
  pcall(vim.fn.chansend, job, vim.list_extend(input, { '' }))
  pcall(vim.fn.chanclose, job, 'stdin')
  local has_ended, statuses = pcall(vim.fn.jobwait, { job })
  return has_ended and statuses[1] == 0 and output or nil, errors
end

---@param name string
---@param keys table? by default, it is about the file of the current buffer
---@param text string[]?
---@return unimarc.Answer
return function(name, keys, text)
  local own = vim.api.nvim_buf_get_name(0)
  local request = vim.tbl_extend('keep', { ['do'] = name }, keys or {}, {
    file = own ~= '' and own or nil,
    folder = root.of(own),
    locale = server.locale(),
    settings = server.settings(),
  })
  local output, errors = nil, nil
  if server.is_found() then
    output, errors = run(vim.list_extend({ vim.json.encode(request) }, text or {}))
  end
  local is_json, answer = pcall(vim.json.decode, output and table.remove(output, 1) or '')
  if not (output and is_json and type(answer) == 'table') then
    return { outcome = 'failed', detail = errors, lines = {}, choices = {} }
  end
  if output[#output] == '' then
    table.remove(output)
  end
  answer = without_nulls(answer)
  answer.lines = output
  return answer
end
