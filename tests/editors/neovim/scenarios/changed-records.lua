local editor = require('editor')

local name = "export d'été $HOME.mrc"
local original, edit = editor.bytes(name), 'edit ' .. vim.fn.fnameescape(name)
local function loaded_by(command, file, ...)
  editor.run(command, ...)
  local identifiers = {}
  for identifier in editor.yaz(file):gmatch('\n001 (%S+)') do
    table.insert(identifiers, identifier)
  end
  return identifiers
end

editor.write('original.mrc', original)
vim.cmd(edit)
editor.notice_of('UnimarcChanges')
editor.equal(vim.fn.winnr('$'), 1)

-- Neither a save nor closing the buffer hides a change, and one that is not saved counts too.
vim.cmd('%s/260 1#/260 ##/ | write | bwipeout | ' .. edit)
editor.equal(loaded_by('UnimarcChanges changes.mrc', 'changes.mrc'), { 'PL-0101' })
assert(editor.yaz('changes.mrc'):find('\n005 %d+%.%d\n'), 'the record is not stamped')
vim.cmd('%s/Plovdiv/Plowdiw/')
editor.contains(editor.error_of('UnimarcChanges changes.mrc'), 'add !')
editor.equal(loaded_by('UnimarcChanges! changes.mrc', 'changes.mrc'), { 'PL-0101', 'PL-0102' })
editor.error_of('UnimarcChanges! %')
editor.equal(editor.bytes(name), editor.bytes('repaired.mrc'))

-- The diff, asked for twice, and closed.
editor.notice_of('UnimarcChanges | UnimarcChanges')
editor.equal({ vim.fn.winnr('$'), vim.fn.expand('%:t'), vim.wo.diff }, { 2, name, true })
for text, is_marked in pairs({ Plowdiw = true, Leuven = true, ['PL-0102'] = false }) do
  editor.go_to(text)
  editor.equal(vim.fn.diff_hlID('.', 1) > 0, is_marked)
end
vim.cmd('wincmd h')
editor.contains(editor.text(), '260 1#$dLeuven')
editor.equal({ vim.bo.modifiable, require('unimarc.server').client() }, { false })
vim.cmd('quit')
editor.equal(vim.wo.diff, false)

-- Restoring, and marking as loaded, ask first.
editor.contains(editor.error_of('UnimarcRestore'), ':write')
vim.cmd('write')
local edited = editor.bytes(name)
editor.question_of('UnimarcRestore')
editor.equal(editor.bytes(name), edited)
editor.question_of('UnimarcRestore', '&1')
editor.equal({ editor.bytes(name), vim.bo.modified }, { original, false })
editor.contains(editor.text(), '$aPlovdiv')
editor.notice_of('%s/260 1#/260 ##/ | write')
editor.question_of('UnimarcLoaded', '&1')
editor.notice_of('%s/Plovdiv/Plowdiw/ | write')
editor.equal(loaded_by('UnimarcChanges later.mrc', 'later.mrc'), { 'PL-0102' })

-- The original goes with :saveas.
editor.notice_of('saveas renamed.mrc | %s/Leuven/Lierre/ | write')
editor.equal(loaded_by('UnimarcChanges both.mrc', 'both.mrc'), { 'PL-0101', 'PL-0102' })

-- A text has no original.
vim.cmd('write text.unimarc | edit text.unimarc | %s/Plowdiw/Plovdiv/')
editor.error_of('UnimarcChanges again.mrc')
editor.equal(loaded_by('UnimarcChanges again.mrc original.mrc', 'again.mrc'), { 'PL-0101' })

-- The file to load can have the export's own character set.
vim.cmd('edit! cyrillic.mrc | UnimarcEdit windows-1251 | %s/Plovdiv/Plowdiw/')
editor.question_of('UnimarcChanges own.mrc', 'windows-1251')
editor.contains(editor.yaz('own.mrc', '-f', 'windows-1251', '-t', 'utf-8'), 'Пловдив')
editor.question_of('UnimarcChanges unicode.mrc', 'UTF-8')
editor.contains(editor.yaz('unicode.mrc'), 'Пловдив')
