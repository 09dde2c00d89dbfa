local editor = require('editor')

local name = "export d'été $HOME.mrc"
local before = editor.bytes(name)
vim.cmd('edit ' .. vim.fn.fnameescape(name))
editor.equal({ vim.fn.expand('%:t'), vim.bo.modified }, { name, false })
editor.await_findings({ 'invalidIndicator in 260 1#$dLeuven' })
vim.cmd('silent undo | write')
editor.equal(editor.bytes(name), before)

editor.fix_indicator()
vim.fn.mkdir('elsewhere')
vim.cmd('cd elsewhere | write | cd ..')
editor.equal({ editor.bytes(name), vim.bo.modified }, { editor.bytes('repaired.mrc'), false })
editor.equal(vim.fn.readdir('elsewhere'), {})
vim.cmd('undo | write')
editor.equal(editor.bytes(name), before)

vim.cmd('edit')
editor.await_findings({ 'invalidIndicator in 260 1#$dLeuven' })
vim.cmd('bdelete | edit ' .. vim.fn.fnameescape(name))
editor.await_findings({ 'invalidIndicator in 260 1#$dLeuven' })

-- A refusal writes nothing and shows the place.
vim.fn.append(3, '215 ##$aÜber{U+001E}')
vim.cmd('$')
editor.contains(editor.failure_of('write'), '001 PL-0101')
editor.equal({ vim.fn.line('.'), vim.bo.modified, editor.bytes(name) }, { 4, true, before })

-- The content decides, not the name.
editor.write('dump.001', before)
vim.cmd('edit! dump.001')
vim.cmd('%s/260 1#/260 ##/ | write')
editor.equal(editor.bytes('dump.001'), editor.bytes('repaired.mrc'))
