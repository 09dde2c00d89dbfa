local editor = require('editor')

-- The program goes while an export is being edited: the work can still be saved as text.
local records = editor.bytes('repaired.mrc')
vim.cmd('edit repaired.mrc | %s/Leuven/Lierre/')
vim.fn.delete('../bin/unimarc-lsp')
for program, advice in pairs({ ['unimarc-lsp'] = 'was not found', ['false'] = 'gave no answer' }) do
  vim.g.unimarc_server = program
  editor.contains(editor.failure_of('write!'), advice)
  editor.contains(editor.failure_of('write out.uni'), advice)
  editor.notice_of('write! rescued.unimarc')
  editor.equal(editor.bytes('rescued.unimarc'), editor.text() .. '\n')
  editor.equal({ editor.bytes('repaired.mrc'), vim.fn.getftype('out.uni'), vim.bo.modified }, { records, '', true })
end

vim.g.unimarc_server = 'nowhere'
editor.contains(editor.notice_of('edit! cut.mrc'), 'was not found')
