local editor = require('editor')

-- Each export is changed as records, or else left alone.
local records, cyrillic = editor.bytes('repaired.mrc'), editor.bytes('cyrillic.mrc')
editor.run('vimgrep /Leuven/j cyrillic.mrc repaired.mrc')
editor.run('cfdo %s/Leuven/Louvain/e | update')
editor.contains(editor.yaz('repaired.mrc'), 'Louvain')
editor.equal(editor.bytes('repaired.mrc'):match('\29.*'), records:match('\29.*'))

editor.run('args cyrillic.mrc repaired.mrc | argdo %s/Plovdiv/Filibe/e | update')
editor.contains(editor.yaz('repaired.mrc'), 'Filibe')
editor.equal(editor.bytes('cyrillic.mrc'), cyrillic)

-- Of several buffers, the one that is refused is named.
vim.cmd([[call append(2, 'no field') | hide edit towns.unimarc]])
editor.contains(editor.failure_of('wall'), 'repaired.mrc')
