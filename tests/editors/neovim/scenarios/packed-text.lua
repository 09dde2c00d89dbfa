local editor = require('editor')

-- Neovim unpacks and packs a text by itself; it is no export.
vim.fn.system('gzip towns.unimarc')
editor.equal(editor.notice_of('edit towns.unimarc.gz'), '')
editor.equal({ vim.bo.filetype, vim.bo.buftype }, { 'unimarc', '' })
editor.notice_of('%s/Gent/Ghent/ | write')
editor.contains(vim.fn.system('gzip -dc towns.unimarc.gz'), '$dGhent')
-- The gzip plugin leaves one that it has silenced.
vim.v.errmsg = ''
