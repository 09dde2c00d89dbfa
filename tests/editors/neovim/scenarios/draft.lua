local editor = require('editor')

-- What Auto Save has left in another editor is offered here too, as a text that is not saved.
local request = require('unimarc.request')
local file, records = vim.fn.fnamemodify('repaired.mrc', ':p'), editor.bytes('repaired.mrc')
local opened = request('open', { file = file })
table.insert(opened.lines, 4, '415 ##$aLouvain$')
table.insert(opened.lines, 4, '41')
editor.equal(request('save', { file = file, ticket = opened.ticket, quiet = true }, opened.lines).outcome, 'waiting')

editor.question_of('edit repaired.mrc', '&1')
editor.equal({ vim.fn.getline(4), vim.bo.modified, editor.bytes('repaired.mrc') }, { '41', true, records })
editor.notice_of([[4delete | %s/Louvain\$/Louvain/ | write | edit]])
editor.contains(editor.yaz('repaired.mrc'), 'Louvain')
