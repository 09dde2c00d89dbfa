-- A place in an export is a place in its text. Neovim would look for it in the file's bytes, unless
-- the export is loaded by then.
local M = {}

---@param result any of a request
local function load_exports(result)
  local seen = {}
  for _, item in ipairs(type(result) == 'table' and (result.uri and { result } or result) or {}) do
    ---@type any
    local place = type(item) == 'table' and (item.location or item) or {}
    local uri = place.uri or place.targetUri
    if uri and not seen[uri] then
      seen[uri] = true
      if require('unimarc.recognise').may_be_export(vim.uri_to_fname(uri)) then
        -- Whatever stops the loading must not stop the answer.
        pcall(vim.fn.bufload, vim.uri_to_bufnr(uri))
      end
    end
  end
end

---@param client vim.lsp.Client
function M.on_init(client)
  ---@type fun(...): any
  local send = client.rpc.request
  client.rpc.request = function(method, params, callback, ...)
    return send(method, params, function(failure, result, ...)
      load_exports(result)
      return callback(failure, result, ...)
    end, ...)
  end
end

return M
