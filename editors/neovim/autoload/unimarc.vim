" Stops a write and the rest of its command, as in `:wq`. Lua cannot do that from an autocommand.
" An interrupt adds no report of Neovim's own to the reason; but it would end a script.
function! unimarc#stop_unless(may_go_on) abort
  if a:may_go_on
    return
  elseif empty(nvim_list_uis())
    throw 'unimarc'
  endif
  call interrupt()
endfunction
