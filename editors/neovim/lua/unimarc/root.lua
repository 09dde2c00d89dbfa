-- The folder that the server works on.
local M = {}

---@type string[]
M.markers = { 'unimarc.toml', '.git' }

---@param file string
---@return string? folder the nearest above `file` that holds the first marker, or else the second
function M.of(file)
  for _, marker in ipairs(M.markers) do
    local folder, below = vim.fn.fnamemodify(file, ':p:h'), nil
    while folder ~= below do
      if #vim.fn.getftype(folder .. '/' .. marker) > 0 then
        return folder
      end
      folder, below = vim.fn.fnamemodify(folder, ':h'), folder
    end
  end
  return nil
end

return M
