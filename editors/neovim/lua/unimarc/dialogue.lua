-- Puts the server's questions to the user until a request is done, refused or given up.
local request = require('unimarc.request')
local say = require('unimarc.say')
local server = require('unimarc.server')

local M = {}

---From an autocommand it is shown afterwards, or Neovim would head it with its own report.
---@param message string?
---@param level integer?
function M.tell(message, level)
  if not message then
    return
  elseif vim.fn.expand('<amatch>') == '' then
    return vim.notify(message, level)
  elseif #vim.api.nvim_list_uis() == 0 then
    -- A script may quit first.
    return vim.notify(message, vim.log.levels.WARN)
  end
  vim.schedule(function()
    vim.notify(message, level)
  end)
end

---@param message string
---@return nil
function M.refuse(message)
  M.tell(message, vim.log.levels.ERROR)
end

---@return string
function M.missing_program()
  return say('server-missing', { program = server.program() })
end

---@param answer unimarc.Answer that is not `done`
---@return string
function M.words(answer)
  local title = answer.title
  if answer.outcome == 'failed' then
    title = server.is_found() and say('server-failed', { program = server.program() })
      or M.missing_program()
  end
  return vim.trim((title or '') .. '\n' .. (answer.detail or ''))
end

---@param prompt string
---@param completion string?
---@return string? line nil if none is given
function M.read_line(prompt, completion)
  if #vim.api.nvim_list_uis() == 0 then
    return nil
  end
  local options = { prompt = prompt .. ' ', completion = completion }
  local is_given, line = pcall(vim.api.nvim_call_function, 'input', { options })
  vim.cmd('redraw')
  return is_given and tostring(line):match('^%s*(.*%S)') or nil
end

---Each choice has a digit as its key, since labels may start alike.
---@param question unimarc.Answer
---@return string? answer
local function choose(question)
  local labels = {}
  for number, choice in ipairs(question.choices) do
    labels[number] = ('&%d %s'):format(number, (choice.label:gsub('&', '&&'):gsub('\n', ' ')))
  end
  table.insert(labels, '&0 ' .. say('choice-cancel'))
  vim.cmd('redraw')
  local is_answered, number = pcall(vim.fn.confirm, M.words(question), table.concat(labels, '\n'), #labels)
  local choice = is_answered and question.choices[number] or nil
  if not (choice and choice.prompt) then
    return choice and choice.answer
  end
  local line = M.read_line(choice.prompt .. (choice.examples and ' (' .. choice.examples .. '):' or ':'))
  return line and choice.answer .. line
end

---@param position { line: integer, byte: integer }
---@param first integer the line of the buffer at which the text starts
local function go_to(position, first)
  vim.cmd("normal! m'")
  vim.fn.cursor(math.min(first + position.line, vim.fn.line('$')), position.byte + 1)
end

---Shows why, if the request is not done. The message of one that is done is the caller's to show.
---@param name string
---@param keys table
---@param range [integer, integer]? the lines of the current buffer, if the request takes a text
---@return unimarc.Answer? answer if it is done
function M.ask(name, keys, range)
  local answer = request(name, keys, range and vim.fn.getbufline('%', range[1], range[2]))
  if answer.outcome == 'done' then
    return answer
  elseif range and answer.position then
    go_to(answer.position, range[1])
  end
  if answer.outcome == 'question' then
    local chosen = choose(answer)
    if not chosen then
      return M.tell(say('choice-cancelled'), vim.log.levels.WARN)
    end
    keys.answers = vim.list_extend(keys.answers or {}, { chosen })
  elseif answer.outcome == 'noOriginal' and not keys.earlier then
    local earlier = M.read_line(M.words(answer) .. '\n' .. say('changes-earlier'), 'file')
    if not earlier then
      return M.refuse(M.words(answer))
    end
    keys.earlier = vim.fn.fnamemodify(earlier, ':p')
  else
    return M.refuse(M.words(answer))
  end
  return M.ask(name, keys, range)
end

return M
