local editor = require('editor')

local function rename(old, new)
  assert(vim.fn.rename(old, new) == 0)
end

-- The buffer follows, with its unsaved edit, its character set and its original.
local records = editor.bytes('cyrillic.mrc')
editor.run('edit cyrillic.mrc', 'windows-1251')
vim.cmd('%s/Plovdiv/Plowdiw/ | write | %s/Leuven/Lierre/')
rename('cyrillic.mrc', 'places.mrc')
editor.contains(editor.notice_of('doautocmd FocusGained'), 'renamed to places.mrc')
editor.equal({ vim.fn.expand('%:t'), vim.bo.modified }, { 'places.mrc', true })
editor.notice_of('write')
local edited = records:gsub('Plovdiv', 'Plowdiw'):gsub('Leuven', 'Lierre')
editor.equal({ editor.bytes('places.mrc'), vim.fn.getftype('cyrillic.mrc') }, { edited, '' })
editor.eventually(function()
  local found = vim.inspect(vim.lsp.buf_request_sync(0, 'workspace/symbol', { query = 'Plowdiw' }))
  editor.contains(found, 'places.mrc')
  assert(not found:find('cyrillic.mrc'), found)
end)

-- A write that comes first asks.
rename('places.mrc', 'towns.mrc')
editor.contains(editor.question_of('write', 'towns.mrc'), 'towns.mrc')
editor.equal({ vim.fn.expand('%:t'), vim.fn.getftype('places.mrc') }, { 'towns.mrc', '' })

-- A file manager moves the file, and gives the buffer its new name.
vim.fn.mkdir('done')
rename('towns.mrc', 'done/towns.mrc')
editor.notice_of('file done/towns.mrc | write')
editor.run('UnimarcRestore', '1')
editor.equal(editor.bytes('done/towns.mrc'), records)

-- Nothing says where this one has gone.
rename('done/towns.mrc', 'towns.mrc')
editor.contains(editor.notice_of('doautocmd FocusGained'), 'moved or deleted')
editor.question_of('write')
editor.equal(vim.fn.getftype('done/towns.mrc'), '')
