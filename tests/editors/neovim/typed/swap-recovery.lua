local editor = require('editor')
local terminal = require('terminal')

local function edit_and_crash(old, new)
  terminal.await('vim.bo.filetype', 'unimarc')
  terminal.press_and_wait((':%%s/%s/%s/<CR>'):format(old, new))
  terminal.crash(new)
end

local function save_recovered(word)
  terminal.await('{ vim.bo.filetype, vim.bo.modified }', { 'unimarc', true })
  terminal.await_server(word)
  terminal.press(':write<CR>')
  terminal.await('vim.bo.modified', false)
  terminal.stop()
end

-- A code page that was chosen, and never saved with.
local before = editor.bytes('cyrillic.mrc')
terminal.launch('cyrillic.mrc')
terminal.choose('Read as windows-1251')
edit_and_crash('Plovdiv', 'Plowdiw')
terminal.start('-r', 'cyrillic.mrc')
save_recovered('Plowdiw')
editor.equal(editor.bytes('cyrillic.mrc'), (before:gsub('Plovdiv', 'Plowdiw')))

before = editor.bytes('export.xml')
terminal.start('export.xml', '-c', 'UnimarcEdit')
edit_and_crash('Plovdiv', 'Plowdiw')
terminal.start('-r', 'export.xml')
save_recovered('Plowdiw')
editor.equal(editor.bytes('export.xml'):match('.-</record>'), before:match('.-</record>'))
editor.contains(editor.yaz('export.xml', '-i', 'marcxml'), '$a Plowdiw')

-- Without its ticket, the text is written only after a question.
vim.fn.system('find ~/.local -name "*export.xml.swp.unimarc-ticket" -delete')
editor.write('export.xml', before)
terminal.start('-r', 'export.xml')
terminal.press(':write<CR>')
terminal.choose('Save anyway')
terminal.await('vim.bo.modified', false)
editor.contains(editor.yaz('export.xml', '-i', 'marcxml'), '$a Plowdiw')
terminal.stop('E308')

-- A crash before any pause.
terminal.start('repaired.mrc', '-c', 'set updatetime=1000000')
local lines = terminal.lines()
terminal.crash()
terminal.start('-r', 'repaired.mrc')
editor.equal(terminal.lines(), lines)
terminal.stop()
vim.fn.system('find ~/.local -name "*repaired.mrc.sw?" -delete')

-- With the server already running, and a file that has changed since.
before = editor.bytes('repaired.mrc')
terminal.start('repaired.mrc')
edit_and_crash('Plovdiv', 'Filibe')
editor.write('repaired.mrc', (before:gsub('Leuven', 'Lierre')))
terminal.start('towns.unimarc')
terminal.await_server('Brugge')
terminal.press(':set nomore | edit repaired.mrc<CR>')
terminal.answer('(R)ecover', 'r')
terminal.await("vim.fn.search('Filibe') > 0", true)
terminal.await_server('Filibe')
terminal.press(':write<CR>')
terminal.answer('changed', '0')
editor.contains(editor.bytes('repaired.mrc'), 'Lierre')
terminal.stop('E308')

-- Only the crashes have left something behind.
editor.equal(vim.fn.systemlist('find ~/.local -name "*.sw[!p]*"'), {})
