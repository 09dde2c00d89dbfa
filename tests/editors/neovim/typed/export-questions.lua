local editor = require('editor')
local terminal = require('terminal')

local before = editor.bytes('cyrillic.mrc')
terminal.start()
terminal.press(':edit cyrillic.mrc<CR>')
terminal.choose('Choose the character set')
terminal.answer('windows-1252', 'cp1251<CR>')
terminal.await([[vim.fn.search('415.*Пловдив') > 0]], true)

-- Windows-1251 has no Greek.
terminal.press('A Φιλιππούπολη<Esc>')
terminal.await('{ vim.fn.mode(), vim.bo.modified }', { 'n', true })
for _, key in ipairs({ '0', '<CR>', '<Esc>', '<C-c>' }) do
  terminal.press(':wq<CR>')
  terminal.answer('UTF-8', key)
  editor.equal(terminal.get('vim.bo.modified'), true)
  editor.equal(editor.bytes('cyrillic.mrc'), before)
end
terminal.press(':write<CR>')
terminal.answer('UTF-8', '1')
terminal.await('vim.bo.modified', false)
editor.contains(editor.bytes('cyrillic.mrc'), 'Пловдив Φιλιππούπολη')

-- A refusal ends the command, and with it the quitting.
terminal.press('ggono field<Esc>G')
terminal.await("{ vim.fn.mode(), vim.fn.line('.') > 2 }", { 'n', true })
for _, command in ipairs({ ':wq<CR>', ':wq!<CR>', ':wq other.mrc<CR>', ':wq! other.mrc<CR>', 'ZZ', ':xall<CR>' }) do
  terminal.get("{ vim.fn.cursor(5, 1), vim.cmd([[let v:errmsg = '']]) }")
  terminal.press(command)
  terminal.await_line('no field')
  terminal.await("vim.v.errmsg ~= ''", true)
end
editor.equal(vim.fn.getftype('other.mrc'), '')
editor.check_words(terminal.drawn())

-- So it is for text under the name of an export.
terminal.press(':edit! towns.unimarc<CR>:wq out.uni<CR>')
terminal.await_drawn(':UnimarcExport iso2709')
editor.equal(vim.fn.getftype('out.uni'), '')
terminal.stop('Not written')
