local editor = require('editor')

local records = editor.bytes('repaired.mrc')
local function refused(command, name, reason)
  local before = vim.fn.filereadable(name) == 1 and editor.bytes(name)
  editor.contains(editor.failure_of(command), reason)
  editor.equal(vim.fn.filereadable(name) == 1 and editor.bytes(name), before)
end

vim.cmd('edit repaired.mrc')
vim.cmd('write other.mrc | write out.uni | write other.xml | write other.unimarc | 1,/^$/write first.mrc')
editor.equal(editor.bytes('other.mrc'), records)
editor.equal(editor.bytes('out.uni'), records)
editor.contains(editor.bytes('other.xml'), '<subfield code="d">Leuven<')
editor.equal(editor.bytes('other.unimarc'), editor.text() .. '\n')
editor.equal(editor.bytes('first.mrc'), records:match('.-\29'))
vim.cmd('1write >> other.unimarc')
editor.equal(editor.bytes('other.unimarc'), editor.text() .. '\n' .. vim.fn.getline(1) .. '\n')
refused('write first.mrc', 'first.mrc', 'E13')
refused('write towns.unimarc', 'towns.unimarc', 'E13')
refused('write >>', 'repaired.mrc', 'appended')
refused('write >> other.mrc', 'other.mrc', 'appended')
refused('1,3write!', 'repaired.mrc', 'only these records')
refused('write new.mrc.gz', 'new.mrc.gz', 'gzip')
refused('noautocmd write', 'repaired.mrc', 'E676')

vim.cmd('saveas moved.mrc | %s/Leuven/Lierre/ | write')
editor.equal(editor.bytes('moved.mrc'), (records:gsub('Leuven', 'Lierre')))
editor.equal(editor.bytes('repaired.mrc'), records)
vim.cmd('saveas moved.unimarc | %s/Lierre/Leuven/ | write')
editor.equal({ editor.bytes('moved.unimarc'), vim.bo.buftype }, { editor.text() .. '\n', '' })

-- Now the buffer is plain text.
editor.write('dump.001', records)
for command, name in pairs({
  ['write'] = 'new.MRC',
  ['%write'] = 'new.uni',
  ['write!'] = 'dump.001',
  ['silent write!'] = 'export.xml',
  ['1,3write'] = 'new.json.gz',
  ['write >>'] = 'other.mrc',
}) do
  refused(command .. ' ' .. name, name, ':UnimarcExport')
end
vim.cmd('saveas again.mrc')
editor.equal(editor.bytes('again.mrc'), records)

local lines = vim.fn.getline(1, '$')
vim.cmd('edit fresh.mrc')
vim.fn.setline(1, lines)
vim.cmd('doautocmd TextChanged | write')
editor.equal(editor.bytes('fresh.mrc'), records)
