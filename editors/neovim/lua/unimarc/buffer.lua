-- The text of the current buffer.
local M = {}

---@param row integer from 1
---@return string line empty if there is none
function M.line(row)
  return vim.fn.getbufline('%', row)[1] or ''
end

---@return string[]
function M.lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

---@return [integer, integer] range its first and last line
function M.whole()
  return { 1, vim.fn.line('$') }
end

---Gives it its first text. Undo cannot go behind that, so one undo too many empties nothing.
---@param lines string[]
function M.fill(lines)
  local undolevels, readonly = vim.api.nvim_eval('&l:undolevels'), vim.bo.readonly
  vim.cmd('setlocal modifiable noreadonly undolevels=-1')
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
  vim.cmd(('setlocal nomodified undolevels=%d'):format(undolevels))
  vim.bo.readonly = readonly
end

return M
