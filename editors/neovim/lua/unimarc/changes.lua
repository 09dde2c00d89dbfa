-- What was changed since the kept original: showing it, writing it for loading, and taking it back.
local buffer = require('unimarc.buffer')
local dialogue = require('unimarc.dialogue')
local documents = require('unimarc.document')
local say = require('unimarc.say')
local server = require('unimarc.server')

local M = {}

---:UnimarcChanges without a file
function M.show()
  local answer = documents.ask('changes', {}, buffer.whole())
  if answer and answer.count > 0 then
    local name = say('changes-original', { file = vim.fn.expand('%:t') })
    local own, shown = vim.api.nvim_get_current_win(), vim.b.unimarc_original
    if shown and vim.api.nvim_buf_is_valid(shown) then
      vim.api.nvim_buf_delete(shown, { force = true })
    end
    local original = vim.api.nvim_create_buf(false, true)
    vim.b.unimarc_original = original
    vim.cmd('leftabove vertical sbuffer ' .. original)
    buffer.fill(answer.lines)
    vim.api.nvim_buf_set_name(0, ('unimarc://%d/%s'):format(original, name))
    -- Colours but no file type, or the server would find every record twice.
    vim.cmd('setlocal bufhidden=wipe nomodifiable syntax=unimarc | diffthis')
    vim.api.nvim_set_current_win(own)
    vim.cmd('diffthis')
  end
  dialogue.tell(answer and answer.message)
end

---:UnimarcChanges with a file
---@param target string
---@param earlier string? the file to compare with, in place of the kept original
function M.write(target, earlier)
  local answer = documents.ask('changes', { target = target, earlier = earlier }, buffer.whole())
  dialogue.tell(answer and answer.message)
end

---:UnimarcLoaded and :UnimarcRestore
---@param name 'loaded'|'restore'
function M.settle(name)
  if vim.bo.modified then
    return dialogue.refuse(say('edit-modified'))
  end
  -- The ticket of a copy would act on an export that is not in view.
  local answer = dialogue.ask(name, { ticket = documents.current() and vim.b.unimarc_ticket })
  if answer and name == 'restore' then
    vim.cmd('silent edit')
  end
  dialogue.tell(answer and answer.message)
end

---:UnimarcUndo
function M.undo()
  local client = server.client()
  if not client then
    return dialogue.refuse(say('undo-no-server'))
  end
  server.call(client, 'request', 'workspace/executeCommand', { command = 'unimarc-lsp.undoChange' }, function(failure)
    dialogue.tell(failure and failure.message, vim.log.levels.ERROR)
  end, 0)
end

return M
