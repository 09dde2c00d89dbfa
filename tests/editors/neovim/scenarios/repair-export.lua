local editor = require('editor')

vim.cmd([[UnimarcOpen export\ d'été\ $HOME.mrc]])
editor.await_findings({ 'invalidIndicator in 260 1#$dLeuven' })
editor.fix_indicator()
editor.contains(editor.notice_of([[UnimarcExport iso2709 -new\ $HOME.mrc]]), '2 records')
editor.equal(editor.bytes('-new $HOME.mrc'), editor.bytes('repaired.mrc'))

vim.cmd('UnimarcOpen export.xml')
editor.contains(editor.text(), '415 ##$aПловдив')
vim.cmd('UnimarcOpen export.xml')
editor.equal(vim.fn.expand('%:t'), 'export-2.unimarc')

editor.contains(editor.error_of('UnimarcExport iso2709 repaired.mrc'), 'add !')
vim.cmd('UnimarcExport! iso2709 repaired.mrc')
editor.equal(editor.bytes('repaired.mrc'), editor.bytes("export d'été $HOME.mrc"))

vim.fn.append(0, '// A remark.')
editor.contains(editor.notice_of('UnimarcExport json new.json'), 'Comments are left out')
