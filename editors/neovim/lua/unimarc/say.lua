-- The plugin's own messages, from the files in `languages`.
local source = assert(debug.getinfo(1, 'S')).source:sub(2)
local folder = vim.fn.fnamemodify(source, ':p:h:h:h') .. '/languages/'

---@type table<string, table<string, string>>
local catalogues = {}

---@param code string
---@return table<string, string>
local function catalogue_of(code)
  if not catalogues[code] then
    local path = folder .. code .. '.json'
    catalogues[code] = vim.fn.filereadable(path) == 1
        and vim.json.decode(table.concat(vim.fn.readfile(path)))
      or {}
  end
  return catalogues[code]
end

---A message, in English if the language lacks it, with each `{$name}` filled in.
---@param id string
---@param values table<string, any>?
---@param is_early boolean? Neovim is starting: its own language serves, and no program is run
---@return string
return function(id, values, is_early)
  local code = not is_early and require('unimarc.request')('about').language
    or vim.v.lang:lower():match('^%l*')
  return ((catalogue_of(code)[id] or catalogue_of('en')[id]):gsub('{%$(%w+)}', values or {}))
end
