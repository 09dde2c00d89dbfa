-- What the scenarios do and look at, the same in every version of Neovim.
local M = {}

function M.equal(actual, expected)
  if not vim.deep_equal(actual, expected) then
    error(('expected %s, got %s'):format(vim.inspect(expected), vim.inspect(actual)), 2)
  end
end

function M.contains(text, part)
  if not text:find(part, 1, true) then
    error(('expected %q in %q'):format(part, text), 2)
  end
end

-- Repeats a check until it stops failing.
function M.eventually(check)
  local passed, failure
  vim.wait(60000, function()
    passed, failure = pcall(check)
    return passed
  end, 100)
  assert(passed, failure)
end

function M.text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, true), '\n')
end

function M.bytes(path)
  local file = assert(io.open(path, 'rb'))
  local bytes = file:read('*a')
  file:close()
  return bytes
end

function M.write(path, bytes)
  local file = assert(io.open(path, 'wb'))
  file:write(bytes)
  file:close()
end

function M.go_to(text)
  assert(vim.fn.search('\\V' .. text, 'cw') > 0, text .. ' is not in the buffer')
end

-- Waits until the errors and warnings, each as "code in line", are these.
function M.await_findings(expected)
  M.eventually(function()
    local shown = vim.diagnostic.get(0, { severity = { min = vim.diagnostic.severity.WARN } })
    M.equal(vim.tbl_map(function(finding)
      return finding.code .. ' in ' .. vim.fn.getline(finding.lnum + 1)
    end, shown), expected)
  end)
end

function M.open_towns()
  vim.cmd('edit towns.unimarc')
  M.await_findings({ 'invalidIndicator in 260 1#$dGent' })
end

-- What the command line says in a language, which must not be what it says in English.
function M.spoken(language, command, arguments)
  local function output(code)
    return vim.trim(vim.fn.system(('unimarc-lsp %s --language %s %s'):format(command, code, arguments)))
  end
  local own = output(language)
  assert(own ~= output('en'), 'not translated: ' .. own)
  return own
end

-- Waits until the error in towns.unimarc is worded in this language.
function M.await_finding_in(language)
  local line = M.spoken(language, 'check', '--format json towns.unimarc 2>&1 | grep invalidIndicator')
  M.eventually(function()
    M.equal(vim.diagnostic.get(0, { lnum = 10 })[1].message, vim.json.decode(line).message)
  end)
end

-- Takes the first code action offered on the 260's indicator, and waits for its effect.
function M.fix_indicator()
  M.go_to('1#$d')
  vim.ui.select = function(actions, _, choose)
    choose(actions[1], 1)
  end
  vim.lsp.buf.code_action()
  M.await_findings({})
end

-- The files of the workspace are indexed in the background.
function M.await_index()
  M.eventually(function()
    local answers = vim.lsp.buf_request_sync(0, 'workspace/symbol', { query = 'PL-0002' }, 10000)
    M.contains(vim.inspect(answers), 'Belgique.unimarc')
  end)
end

-- Runs a command, and answers each question with the first choice that holds one of these texts, or
-- else cancels it. Gives what was asked and shown.
function M.run(command, ...)
  local wanted, seen = { ... }, { questions = {}, notice = '' }
  local notify, confirm = vim.notify, vim.fn.confirm
  M.settle()
  vim.notify = function(message, level)
    seen.notice, seen.level = message, level
  end
  vim.fn.confirm = function(question, choices, default)
    table.insert(seen.questions, question .. '\n' .. choices)
    for number, choice in ipairs(vim.split(choices, '\n')) do
      for _, text in ipairs(wanted) do
        if choice:find(text, 1, true) then
          return number
        end
      end
    end
    return default
  end
  seen.succeeded, seen.failure = pcall(vim.cmd, command)
  M.settle()
  vim.notify, vim.fn.confirm = notify, confirm
  M.check_words(table.concat(seen.questions) .. seen.notice)
  return seen
end

-- Lets all that has been scheduled run, and what that schedules.
function M.settle()
  for _ = 1, 3 do
    local has_run = false
    vim.schedule(function()
      has_run = true
    end)
    assert(vim.wait(60000, function()
      return has_run
    end, 1))
  end
end

-- What a user reads must have nothing of the command line or of Neovim's innards.
function M.check_words(text)
  for _, pattern in ipairs({ '%s%-%-%l%l', '<stdin>', 'Error detected', 'stack traceback' }) do
    assert(not text:find(pattern), text)
  end
end

-- Runs a command that asks nothing, and gives the last message that it shows with its level.
function M.notice_of(command)
  local seen = M.run(command)
  assert(seen.succeeded, ('%s: %s %s'):format(command, seen.failure, seen.notice))
  M.equal(seen.questions, {})
  return seen.notice, seen.level
end

function M.error_of(command)
  local message, level = M.notice_of(command)
  assert(level == vim.log.levels.ERROR, command .. ' showed no error: ' .. message)
  return message
end

-- Runs a write that must be stopped, and gives the reason.
function M.failure_of(command)
  local seen = M.run(command)
  assert(not seen.succeeded, command .. ' did not fail')
  vim.v.errmsg = ''
  return seen.notice .. seen.failure
end

-- Runs a command that asks one question, and gives that with its choices.
function M.question_of(command, ...)
  local seen = M.run(command, ...)
  assert(#seen.questions == 1, command .. ': ' .. vim.inspect(seen))
  return seen.questions[1]
end

-- The records of an export as YAZ reads them, which must be without complaint.
function M.yaz(path, ...)
  local dump = vim.fn.system(vim.list_extend({ 'yaz-marcdump', ... }, { path }))
  assert(vim.v.shell_error == 0 and not dump:find('<!--', 1, true) and not dump:find('\n%('), dump)
  return dump
end

return M
