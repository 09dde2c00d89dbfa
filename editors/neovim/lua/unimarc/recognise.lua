-- Cheap signs of records, which say whether the server is worth asking. It has the last word.
local buffer = require('unimarc.buffer')
local request = require('unimarc.request')
local server = require('unimarc.server')

local M = {}

---@alias unimarc.Format { name: string, extensions: string[], isExport: boolean }
---By the program that listed them.
---@type table<string, unimarc.Format[]>
local formats = {}

---@return unimarc.Format[] formats none if the program is missing
function M.formats()
  local program = server.program()
  if not formats[program] and server.is_found() then
    formats[program] = request('about').formats or {}
  end
  return formats[program] or {}
end

---@param path string
---@return string? format what an export of this name is in
function M.format_of_name(path)
  local extension = path:lower():gsub('%.gz$', ''):match('%.(%w+)$')
  for _, format in ipairs(extension and M.formats() or {}) do
    if format.isExport and vim.tbl_contains(format.extensions, extension) then
      return format.name
    end
  end
  return nil
end

---@param path string
---@return boolean
function M.may_be_export(path)
  local file = vim.fn.getftype(vim.fn.resolve(path)) == 'file' and io.open(path, 'rb')
  if not file then
    return false
  end
  local head = file:read(32768) or ''
  file:close()
  if head:find('[\29-\31]') or head:find('controlfield', 1, true) then
    return true
  end
  -- Most other files start otherwise, and then no program is run at all.
  return head:find('^[%s%z\128-\255]*[%d<{[]') ~= nil and M.format_of_name(path) ~= nil
end

---@param line string
---@return boolean
local function is_label(line)
  local label = line:match('^%s*=?LDR%s+(.*)')
    or line:match('^%s*LEADER%s+(.*)')
    or line:match('^%s*=?000%s+(.*)')
    or line:match('^%d%d%d%d%d%d%d%d%d LDR%s+L (.*)')
  if label then
    return label:find('^[%d%p ]*[acdn][xyz]') ~= nil
  end
  return line:find('^%d%d%d%d%d[acdn][xyz]...22') ~= nil and #line < 30
end

---@param line string
---@return boolean
local function is_data_field(line)
  line = line:gsub('‡', '$'):gsub('ǂ', '$')
  local indicators = line:match('^%s*=?%d%d%d([%s%d#|_.\\]+)%$%w')
  return indicators ~= nil and #indicators <= 6 and (#indicators >= 3 or line:find('%$%l') ~= nil)
end

---Whether the current buffer starts as a record does, in any notation.
---@return boolean
function M.starts_with_record()
  local first = vim.fn.nextnonblank(1)
  for _, line in ipairs(vim.fn.getbufline('%', first, first + 10)) do
    line = line:sub(1, 200)
    if is_label(line) or is_data_field(line) then
      return true
    end
    -- `001 Introduction` may be anything, so the line after it decides.
    if vim.fn.match(line, [[\v^\s*%(\=?00\w\s|\d+ FMT |//|EX ?\d)]]) < 0 then
      return false
    end
  end
  return false
end

---Whether the current buffer holds records as text, which other programs cannot read as an export.
---@return boolean
function M.is_text()
  if vim.bo.filetype ~= 'unimarc' then
    return M.starts_with_record()
  end
  return not buffer.line(vim.fn.nextnonblank(1)):find('^%s*[<{[]')
end

---A name like `stem.unimarc` that no file or buffer has, so that `:write` overwrites nothing.
---@param stem string
---@return string
function M.unused_name(stem)
  local name, count = stem .. '.unimarc', 1
  while #vim.fn.getftype(name) > 0 or vim.fn.bufexists(name) == 1 do
    count = count + 1
    name = ('%s-%d.unimarc'):format(stem, count)
  end
  return name
end

return M
