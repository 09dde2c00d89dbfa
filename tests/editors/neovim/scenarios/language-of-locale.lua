local editor = require('editor')

-- The system need not have an Italian locale: the C library takes any other under that name.
vim.fn.mkdir('../locales')
vim.fn.system({ 'cp', '-R', '/usr/lib/locale/C.utf8', '../locales/it_IT.UTF-8' })
vim.env.LOCPATH = vim.env.HOME .. '/locales'
vim.cmd('language messages it_IT.UTF-8')

editor.write('person.unimarc', '001 P1\n200 #1$aVerdi$bGiuseppe$nascita\n')
editor.open_towns()
editor.await_finding_in('it')

editor.go_to('260 1')
vim.lsp.buf.hover()
editor.eventually(function()
  local popup = vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview)
  editor.contains(editor.text(popup):lower(), 'punto di accesso autorizzato')
end)

vim.cmd('edit person.unimarc')
editor.eventually(function()
  local place = {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = 1, character = #vim.fn.getline(2) },
  }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', place, 10000))
  editor.contains(vim.inspect(answer.result.items), 'newText = "f"')
end)

-- Both the server's words and the plugin's own.
local question = editor.question_of('UnimarcOpen cut.mrc')
editor.contains(question, 'Apri solo le altre registrazioni')
editor.contains(question, '&0 Annulla')
