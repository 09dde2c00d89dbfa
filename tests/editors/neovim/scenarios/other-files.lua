local editor = require('editor')

-- Lists the requests, and answers them.
editor.write('../bin/listing', '#!/bin/sh\ntee -a ~/requests | unimarc-lsp "$@"\n')
vim.fn.setfperm('../bin/listing', 'rwx------')
vim.g.unimarc_server = 'listing'
local function requests_for(text, ...)
  editor.write('../requests', '')
  for _, name in ipairs({ ... }) do
    editor.write(name, text)
    editor.equal(editor.notice_of('silent edit ' .. name .. ' | silent write | silent write copy-' .. name), '')
  end
  return vim.tbl_map(function(line)
    return vim.json.decode(line)['do']
  end, vim.fn.readfile('../requests'))
end
editor.equal(requests_for('plain\n', 'notes.md', 'main.c', 'Makefile'), {})
editor.equal(requests_for('[a]\n', 'one.ini', 'two.toml'), { 'about' })
editor.equal(requests_for('{}\n', 'package.json'), { 'recognise' })

vim.notify = error
local others = {
  ['greet.mrc'] = 'on *:JOIN:#: { msg $chan \31Welcome\31 \30 123456789012 }\n',
  ['pom.xml'] = '<project><record>1</record></project>\n',
  ['team.json'] = '{"leader": "Ann", "fields": []}\n',
  ['digits.txt'] = ('1234567890'):rep(20) .. '\n',
}
-- A program that is missing, or one that fails, is not noticed either.
for _, program in ipairs({ 'nowhere', 'false', 'unimarc-lsp' }) do
  vim.g.unimarc_server = program
  for name, content in pairs(others) do
    editor.write(name, content)
    vim.cmd('%bwipeout | edit ' .. name)
    editor.equal({ editor.text() .. '\n', vim.bo.buftype }, { content, '' })
    vim.cmd('$put =\'more\' | write | write! copy-' .. name)
    editor.equal(editor.bytes(name), content .. 'more\n')
    editor.equal(editor.bytes('copy-' .. name), content .. 'more\n')
    editor.settle()
  end
end

vim.cmd('edit ++bin repaired.mrc')
editor.equal(editor.text(), editor.bytes('repaired.mrc'))

vim.cmd('edit pom.xml')
editor.error_of('UnimarcEdit')
editor.equal({ vim.bo.filetype, vim.bo.buftype }, { 'xml', '' })
