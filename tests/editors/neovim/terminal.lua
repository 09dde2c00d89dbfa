-- A second Neovim in a terminal, which takes keys one by one while its event loop runs.
local editor = require('editor')

local M = {}

local channel, asker, job
local screen = {}

local function call(method, ...)
  return vim.rpcrequest(channel, method, ...)
end

-- All that it has drawn since it started, or since the last answer.
function M.drawn()
  return (table.concat(screen):gsub('\27%[[%d;?]*%a', ''):gsub('\27%(B', ''))
end

function M.await_drawn(text)
  editor.eventually(function()
    editor.contains(M.drawn(), text)
  end)
end

-- Starts it with the documented set-up, and then these arguments.
function M.launch(...)
  local socket = vim.fn.tempname()
  local command = { vim.v.progpath, '-u', vim.env.INIT, '-i', 'NONE', '--listen', socket, ... }
  screen = {}
  job = vim.fn.jobstart(command, {
    pty = true,
    width = 200,
    height = 40,
    env = { TERM = 'xterm' },
    on_stdout = function(_, chunks)
      vim.list_extend(screen, chunks)
    end,
  })
  editor.eventually(function()
    channel = vim.fn.sockconnect('pipe', socket, { rpc = true })
    assert(channel > 0)
  end)
  asker = call('nvim_get_api_info')[1]
end

-- The same, if it asks nothing at the start.
function M.start(...)
  M.launch(...)
  M.await('vim.v.vim_did_enter', 1)
end

local function dismiss_prompt()
  local state = call('nvim_get_mode')
  if state.blocking and state.mode == 'r' then
    call('nvim_input', '<CR>')
  end
  assert(not state.blocking, 'it waits for a key in mode ' .. state.mode)
end

local evaluate = [[
  local asker, expression = ...
  local succeeded, value = pcall(loadstring('return ' .. expression))
  local answer = { succeeded = succeeded, value = value == nil and vim.NIL or value }
  vim.rpcnotify(asker, 'nvim_exec_lua', "require('terminal').answered = ...", { answer })
]]

-- The value of a Lua expression there. It is not asked for by a request, which would wait for ever
-- if a prompt came up just before it.
function M.get(expression)
  editor.eventually(dismiss_prompt)
  M.answered = nil
  vim.rpcnotify(channel, 'nvim_exec_lua', evaluate, { asker, expression })
  local function is_answered()
    return M.answered ~= nil
  end
  editor.eventually(function()
    if not vim.wait(200, is_answered, 1) then
      dismiss_prompt()
      error('no answer to ' .. expression)
    end
  end)
  assert(M.answered.succeeded, M.answered.value)
  return M.answered.value
end

function M.await(expression, expected)
  editor.eventually(function()
    editor.equal(M.get(expression), expected)
  end)
end

function M.press(keys)
  call('nvim_input', keys)
end

-- Types text as it is, a character at a time.
function M.type(text)
  for character in text:gmatch('[^\128-\191][\128-\191]*') do
    M.press(character == '<' and '<lt>' or character)
    vim.wait(5)
  end
end

-- Presses keys, and waits until they have had their effect.
function M.press_and_wait(keys)
  M.get("vim.cmd('let g:pressed = 0')")
  M.press(keys .. '<Cmd>let g:pressed = 1<CR>')
  M.await('vim.g.pressed', 1)
end

function M.lines()
  return M.get("vim.fn.getline(1, '$')")
end

function M.await_line(line)
  M.await("vim.fn.getline('.')", line)
end

function M.await_list()
  M.await('vim.fn.pumvisible()', 1)
end

-- Waits until the server finds this in the workspace, and so has answered all that came before.
function M.await_server(query)
  M.await("require('unimarc.server').client() ~= nil", true)
  local request = "vim.inspect(vim.lsp.buf_request_sync(0, 'workspace/symbol', { query = %q }, 2000))"
  editor.eventually(function()
    editor.contains(M.get(request:format(query)), 'location')
  end)
end

-- Waits for a question that holds this text, and answers it with a key.
function M.answer(question, key)
  editor.eventually(function()
    local state = call('nvim_get_mode')
    -- In 0.7, a numbered list waits as a long message does.
    assert(state.mode == 'r?' or state.mode == 'c' or state.mode == 'rm', 'nothing is asked')
    editor.contains(M.drawn(), question)
  end)
  editor.check_words(M.drawn())
  screen = {}
  M.press(key)
end

-- Waits for a question of the server, and takes the choice whose label starts with this text.
function M.choose(label)
  local key
  editor.eventually(function()
    key = assert(M.drawn():match('[(%[](%d)[)%]] ?' .. vim.pesc(label)), M.drawn())
  end)
  M.answer(label, key)
end

function M.await_findings(expected)
  M.await([[vim.tbl_map(function(finding) return finding.code end, vim.diagnostic.get(0))]], expected)
end

function M.messages()
  return M.get("vim.fn.execute('messages')")
end

function M.await_end()
  editor.equal(vim.fn.jobwait({ job }, 60000), { 0 })
end

-- Ends it as a power cut would, once it has put this text, if any, into its swap file.
function M.crash(text)
  if text then
    local swap = M.get("vim.fn.swapname('%')")
    M.press(':set updatetime=10<CR>')
    editor.eventually(function()
      assert(editor.bytes(swap):find(text, 1, true), 'the swap file is behind')
    end)
  end
  vim.loop.kill(M.get('vim.fn.getpid()'), 'sigkill')
  vim.fn.jobstop(job)
  vim.fn.jobwait({ job }, 60000)
end

-- Ends it; an error that it has shown fails the scenario, unless it holds `expected`.
function M.stop(expected)
  local message = M.get('vim.v.errmsg')
  assert(expected and message:find(expected, 1, true) or message == '', message)
  assert(not M.drawn():find('Error detected'), M.drawn())
  -- Not by a request, since it may be gone before it has answered.
  vim.rpcnotify(channel, 'nvim_input', '<C-\\><C-n>:qall!<CR>')
  vim.fn.jobwait({ job }, 60000)
end

return M
