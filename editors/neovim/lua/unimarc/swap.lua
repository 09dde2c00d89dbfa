-- Keeps a buffer's ticket beside its swap file, so that a recovered text is written as it was read.
local M = {}

local suffix = '.unimarc-ticket'

---@param buffer integer
function M.forget(buffer)
  local kept = vim.fn.getbufvar(buffer, 'unimarc_ticket_file')
  if kept ~= '' then
    vim.fn.delete(kept)
    vim.fn.setbufvar(buffer, 'unimarc_ticket_file', '')
  end
end

function M.keep_ticket()
  M.forget(vim.api.nvim_get_current_buf())
  local swap = vim.fn.swapname('%')
  if swap ~= '' then
    vim.b.unimarc_ticket_file = vim.fn.fnamemodify(swap, ':p') .. suffix
    pcall(vim.fn.writefile, { vim.b.unimarc_ticket }, vim.b.unimarc_ticket_file)
  end
end

---Neovim does not say which swap file it has recovered, so all the others must agree.
---@return string? ticket
function M.recovered_ticket()
  local own, found = vim.fn.swapname('%'), nil
  for letter in ('ponmlkjihgfedcba'):gmatch('.') do
    local swap = own:sub(1, -2) .. letter
    if own ~= '' and swap ~= own and vim.fn.filereadable(swap) == 1 then
      local ticket = vim.fn.filereadable(swap .. suffix) == 1 and vim.fn.readfile(swap .. suffix)[1]
      if not ticket or found and found ~= ticket then
        return nil
      end
      found = ticket
    end
  end
  return found
end

return M
