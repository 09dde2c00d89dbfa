local editor = require('editor')

local records = editor.bytes('repaired.mrc')
vim.cmd('edit repaired.mrc')
editor.write('repaired.mrc', (records:gsub('Leuven', 'Lierre')))
vim.cmd('doautocmd FocusGained')
editor.eventually(function()
  editor.contains(editor.text(), 'Lierre')
end)

vim.cmd('%s/Lierre/Lommel/')
editor.write('repaired.mrc', records)
editor.contains(editor.notice_of('doautocmd FocusGained'), 'has changed on disk')
editor.question_of('write')
editor.equal({ editor.bytes('repaired.mrc'), vim.bo.modified }, { records, true })
editor.question_of('write', '&1')
editor.equal(editor.bytes('repaired.mrc'), (records:gsub('Leuven', 'Lommel')))
editor.notice_of('write')

vim.fn.delete('repaired.mrc')
editor.question_of('%s/Lommel/Leuven/ | write', '&1')
editor.equal(editor.bytes('repaired.mrc'), records)

-- A file in a code page is read again as it was read before, and so is XML.
for name, open in pairs({ ['cyrillic.mrc'] = 'UnimarcEdit windows-1251', ['export.xml'] = 'UnimarcEdit' }) do
  local before = editor.bytes(name)
  editor.run('edit ' .. name .. ' | ' .. open)
  editor.write('../checked-out', (before:gsub('Leuven', 'Lierre')))
  editor.notice_of('silent !mv ../checked-out ' .. name)
  editor.contains(editor.text(), 'Lierre')
  editor.contains(editor.text(), 'Пловдив')
  editor.notice_of('%s/Lierre/Lommel/ | write')
  editor.contains(editor.bytes(name), 'Lommel')
  editor.equal(editor.bytes(name):match('PL%-0102.*'), before:match('PL%-0102.*'))
end
