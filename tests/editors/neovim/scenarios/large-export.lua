local editor = require('editor')

-- Far more than a pipe holds, in both directions.
local records = editor.bytes('repaired.mrc'):rep(5000)
editor.write('large.mrc', records)

vim.cmd('UnimarcOpen large.mrc')
vim.cmd('UnimarcExport iso2709 copy.mrc')
assert(editor.bytes('copy.mrc') == records, 'the copy differs')
editor.contains(editor.error_of('UnimarcExport pdf copy.pdf'), 'no format pdf')
editor.equal(vim.fn.getcompletion('UnimarcExport m', 'cmdline'), { 'marcxml', 'marcxchange', 'mrk' })
