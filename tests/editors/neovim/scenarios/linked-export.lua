local editor = require('editor')

editor.write('unimarc.toml', '[links]\nfiles = ["export.xml"]\n')
editor.write('links.unimarc', [[
LDR 00000nx##c2200000###450#
001 PL-0200
215 ##$aTrakia
515 ##$3PL-0102$aPlovdiv
]])
vim.cmd('edit links.unimarc')
editor.go_to('PL-0102')
editor.eventually(function()
  assert(require('unimarc.server').client())
end)
editor.eventually(function()
  local place = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 3, character = 10 } }
  editor.contains(vim.inspect(vim.lsp.buf_request_sync(0, 'textDocument/hover', place)), 'Пловдив')
end)
editor.equal(vim.fn.bufloaded('export.xml'), 0)

vim.lsp.buf.definition()
editor.eventually(function()
  editor.equal(vim.fn.expand('%:t'), 'export.xml')
end)
editor.equal({ vim.fn.getline('.'), vim.bo.filetype }, { '215 ##$aPlovdiv', 'unimarc' })

-- A list of places shows the text of the export, and not its XML.
vim.cmd('bwipeout | buffer links.unimarc')
editor.eventually(function()
  local _, answer = next(vim.lsp.buf_request_sync(0, 'workspace/symbol', { query = 'Plovdiv' }))
  editor.equal(vim.lsp.util.locations_to_items({ answer.result[1].location }, 'utf-8')[1].text, '215 ##$aPlovdiv')
end)

-- CTRL-] goes there too, and a rename is undone in the buffers of both files.
vim.cmd('bwipeout export.xml')
local xml, links = editor.bytes('export.xml'), editor.text()
editor.eventually(function()
  editor.go_to('PL-0102')
  vim.cmd('normal! \29')
  editor.equal({ vim.fn.expand('%:t'), vim.fn.getline('.') }, { 'export.xml', '215 ##$aPlovdiv' })
end)
editor.go_to('Plovdiv')
vim.lsp.buf.rename('Filibe')
editor.eventually(function()
  editor.contains(editor.text(vim.fn.bufnr('links.unimarc')), 'Filibe')
end)
vim.cmd('wall')
editor.contains(editor.bytes('export.xml'), 'Filibe')
vim.cmd('UnimarcUndo')
editor.eventually(function()
  editor.equal(editor.text(vim.fn.bufnr('links.unimarc')), links)
end)
vim.cmd('wall')
editor.equal(editor.bytes('export.xml'):match('.-</record>'), xml:match('.-</record>'))
editor.contains(editor.bytes('export.xml'), '>Plovdiv<')
