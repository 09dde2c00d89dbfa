local editor = require('editor')

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'tx', false)
end

editor.open_towns()
local towns, original = vim.api.nvim_get_current_buf(), editor.text()
editor.contains(editor.error_of('UnimarcFind 215 annd 415'), '215 annd 415\n        ^^^^')
editor.equal(vim.fn.getcompletion('UnimarcFind 215 and 215$a cont', 'cmdline'), { 'contains' })

editor.contains(editor.notice_of([[UnimarcFind 4--$ad matches "^(Bruges|Gand)$"]]), '2 records')
editor.equal(vim.fn.getline('.'), '415 ##$aBruges')
vim.cmd('silent cnext')
editor.equal({ vim.fn.getline('.'), vim.fn.col('.') }, { '460 ##$dGand', 9 })
vim.cmd('cclose')

vim.cmd('UnimarcApply delete 4--')
editor.contains(editor.text(), '\n-415 ##$aBruges\n')
press('q')
editor.equal(editor.text(), original)

vim.cmd('UnimarcApply delete 4--')
editor.equal(editor.text(towns), original)
press('<CR>')
editor.equal(editor.text(), (original:gsub('\n4%d%d [^\n]*', '')))
press('u')
editor.equal(editor.text(), original)

vim.cmd('UnimarcApply delete 4--')
vim.api.nvim_buf_set_lines(towns, 0, 1, true, {})
editor.contains(editor.error_of([[execute "normal \<CR>"]]), 'has changed')
editor.contains(editor.text(), '415 ##$aBruges')
