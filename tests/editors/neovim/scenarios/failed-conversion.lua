local editor = require('editor')

editor.contains(editor.question_of('UnimarcOpen cut.mrc'), '001 PL-0102')
editor.contains(editor.question_of('UnimarcOpen cyrillic.mrc'), 'windows-1251')
editor.contains(editor.error_of('UnimarcOpen absent.mrc'), 'absent.mrc')
editor.equal(#vim.api.nvim_list_bufs(), 1)

local cut = editor.bytes('cut.mrc')
editor.notice_of('UnimarcOpen! cut.mrc')
editor.contains(editor.text(), '001 PL-0101')
editor.question_of('UnimarcExport! marcxml cut.mrc')
editor.equal(editor.bytes('cut.mrc'), cut)

vim.cmd('UnimarcOpen cyrillic.mrc windows-1251')
editor.contains(editor.text(), '415 ##$aПловдив')

local before = editor.bytes('repaired.mrc')
vim.fn.append(2, 'this is no field')
editor.contains(editor.error_of('UnimarcExport! iso2709 repaired.mrc'), 'PL-0101')
editor.equal({ vim.fn.line('.'), editor.bytes('repaired.mrc') }, { 3, before })
