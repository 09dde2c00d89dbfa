local editor = require('editor')

-- A record that cannot be read stays in the file, and is not left out of a copy unasked.
local cut = editor.bytes('cut.mrc')
editor.contains(editor.question_of('edit cut.mrc', 'other'), '001 PL-0102')
vim.cmd('%s/Leuven/Lierre/')
for _, command in ipairs({ 'write copy.xml', 'UnimarcExport json copy.xml' }) do
  editor.question_of(command)
  editor.equal(vim.fn.getftype('copy.xml'), '')
end
editor.question_of('write copy.xml', '&1')
editor.contains(editor.yaz('copy.xml', '-i', 'marcxml'), 'Lierre')
editor.question_of('UnimarcExport! marcxml %')
editor.equal(editor.bytes('cut.mrc'), cut)
editor.notice_of('write')
editor.equal(editor.bytes('cut.mrc'), (cut:gsub('Leuven', 'Lierre')))

local second = editor.bytes('repaired.mrc'):match('\29(.*)')
local damaged = ('%05d'):format(#second - 7) .. second:sub(6)
editor.write('short.mrc', damaged)
editor.contains(editor.question_of('edit short.mrc'), 'Recover')
editor.contains(editor.failure_of('write!'), 'Not written')
editor.error_of('UnimarcExport! iso2709 %')
editor.error_of('UnimarcChanges load.mrc')
editor.equal({ editor.bytes('short.mrc'), vim.bo.modifiable }, { damaged, false })
editor.notice_of('UnimarcEdit!')
editor.notice_of('%s/Plovdiv/Plowdiw/ | write')
editor.equal(editor.bytes('short.mrc'), (second:gsub('Plovdiv', 'Plowdiw')))

local cyrillic = editor.bytes('cyrillic.mrc')
editor.contains(editor.question_of('edit cyrillic.mrc'), 'windows-1251')
editor.notice_of('UnimarcEdit windows-1251')
editor.notice_of('%s/Plovdiv/Plowdiw/ | write | edit')
editor.contains(editor.text(), 'Пловдив')
editor.equal(editor.bytes('cyrillic.mrc'), (cyrillic:gsub('Plovdiv', 'Plowdiw')))

-- One that a plugin loads unseen asks when it is shown.
editor.write('unseen.mrc', cyrillic)
editor.notice_of([[call bufload(bufadd('unseen.mrc'))]])
editor.question_of('buffer unseen.mrc', 'windows-1251')
editor.contains(editor.text(), 'Пловдив')

local isis = editor.bytes('repaired.mrc'):match('.-\29'):gsub('[\29\30]', '#'):gsub('\31', '^')
editor.write('isis.iso', isis:gsub(('.'):rep(80), '%0\r\n') .. '\r\n')
editor.question_of('edit isis.iso', 'Recover')
editor.contains(editor.text(), '$dLeuven')
