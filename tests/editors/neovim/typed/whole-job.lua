-- Edit an export, restart, merge across three files, and write the changes for loading.
local editor = require('editor')
local terminal = require('terminal')

local function record(kind, identifier, ...)
  return ('LDR 00000nx##%s2200000###450#\n001 %s\n100 ##$a20260114aengy50######ba0\n%s\n\n')
    :format(kind, identifier, table.concat({ ... }, '\n'))
end

local function export(name, format, text)
  vim.fn.system({ 'unimarc-lsp', 'convert', '--to', format, '-', '-o', name }, text)
  editor.equal(vim.v.shell_error, 0)
  return editor.bytes(name)
end

local link = '500 #1$3P2$aLindh$bEva$f1901-1980'
editor.write('unimarc.toml', '[links]\nfiles = ["bodies.xml"]\n')
export('people.mrc', 'iso2709', record('a', 'P1', '200 #1$aLind$bEva$f1901-1980')
  .. record('a', 'P2', '200 #1$aLindh$bEva$f1901-1980', '340 ##$aPoet.')
  .. record('a', 'P3', '200 #1$aOkafor$bNgozi')
  .. record('a', 'P4', '200 #1$aTanaka$bHiro'))
local bodies = export('bodies.xml', 'marcxml', record('b', 'B1', '210 02$aAcademy', link)
  .. record('b', 'B2', '210 02$aMuseum'))
local outside = export('outside.mrc', 'iso2709', record('b', 'B3', '210 02$aGuild', link))
local families = record('e', 'F1', '220 ##$aHolm', link)
editor.write('families.unimarc', families)

terminal.start('people.mrc')
terminal.press('/Ngozi<CR>A$f1950-<Esc>:wq<CR>')
terminal.await_end()
local people = editor.bytes('people.mrc')

local function merge()
  terminal.press_and_wait('gg/Lind\\$<CR>')
  terminal.press(':lua vim.lsp.buf.code_action()<CR>')
  terminal.answer('Merge: keep this record, drop "Lindh, Eva, 1901-1980" (P2)', '2<CR>')
  editor.eventually(function()
    terminal.get('0')
    editor.contains(editor.bytes('bodies.xml'), '>P1<')
  end)
  editor.equal(terminal.get("vim.fn.bufloaded('bodies.xml')"), 0)
end

local function write_all()
  terminal.get('0')
  terminal.press(':wall<CR>')
  terminal.await('#vim.fn.getbufinfo({ bufmodified = 1 })', 0)
end

terminal.start('people.mrc')
terminal.await_server('Holm')
merge()

-- An export that is no part of the collection is named, and left alone.
editor.eventually(function()
  editor.contains(terminal.messages(), 'outside.mrc')
end)

-- `u` takes back only this file's part; the plugin's command takes back the rest.
terminal.await_server('Holm')
terminal.get("vim.cmd('messages clear')")
terminal.press('u')
editor.eventually(function()
  for _, part in ipairs({ ':UnimarcUndo', 'families.unimarc', 'bodies.xml' }) do
    editor.contains(terminal.messages(), part)
  end
end)
terminal.press(':UnimarcUndo<CR>')
editor.eventually(function()
  terminal.get('0')
  editor.equal(editor.bytes('bodies.xml'), bodies)
end)
write_all()
editor.equal({ editor.bytes('people.mrc'), editor.bytes('families.unimarc') }, { people, families })

merge()
terminal.press(':xall<CR>')
terminal.await_end()
editor.contains(editor.bytes('families.unimarc'), '500 #1$3P1$aLind$bEva')

terminal.start('people.mrc')
terminal.press(':UnimarcChanges load.mrc | edit bodies.xml | UnimarcChanges load-bodies.mrc<CR>')
terminal.await("vim.fn.filereadable('load-bodies.mrc')", 1)

-- The files to load repeat records, and that is no fault.
terminal.press(':edit load.mrc<CR>')
terminal.await_server('Okafor')
terminal.await('#vim.diagnostic.get(0) > 0', true)
editor.equal(terminal.get([[vim.inspect(vim.diagnostic.get()):find('duplicateIdentifier') ~= nil]]), false)
terminal.stop()

local load = editor.yaz('load.mrc') .. editor.yaz('load-bodies.mrc')
local found = {}
for status, identifier in load:gmatch('%d%d%d%d%d(%l)x[^\n]*\n001 (%w+)\n005 %d') do
  found[identifier] = status
end
editor.equal(editor.bytes('outside.mrc'), outside)
editor.contains(editor.bytes('bodies.xml'), '>P1<')
editor.equal(found, { P1 = 'c', P2 = 'd', P3 = 'c', B1 = 'c' })
for _, part in ipairs({ '$b Ngozi $f 1950-', '400  1 $a Lindh $b Eva', '500  1 $3 P1 $a Lind $b Eva' }) do
  editor.contains(load, part)
end
