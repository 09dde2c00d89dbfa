local editor = require('editor')

local function usage()
  return editor.error_of('UnimarcExport json')
end

local function choose(language)
  local config = { settings = { unimarc = { language = language } } }
  if vim.fn.has('nvim-0.11') == 1 then
    vim.lsp.config('unimarc', config)
  else
    require('unimarc.legacy').enable(config)
  end
end

editor.write('unimarc.toml', '[agency]\nlanguage = "it"\n')
editor.contains(usage(), 'Usage: :UnimarcExport[!] {format} {file}')
editor.write('unimarc.toml', '# Ours.\r\nlanguage = "it"\r\n[agency]\r\nlanguage = "fre"\r\n')
editor.contains(usage(), 'Uso:')
choose('auto')
editor.contains(usage(), 'Usage:')
choose('fr')
editor.contains(usage(), 'Utilisation')

editor.open_towns()
editor.await_finding_in('fr')

-- What is filled into a message stays as it is.
editor.write('50% {$count}.mrc', editor.bytes('repaired.mrc'):match('.-\29'))
vim.cmd('edit ' .. vim.fn.fnameescape('50% {$count}.mrc'))
editor.contains(editor.notice_of('write'), '1 notice a été écrite')
editor.contains(editor.error_of('UnimarcExport json %'), '50% {$count}.mrc existe déjà')
