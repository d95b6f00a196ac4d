" For Vim and Neovim. Copy this to ~/.vim/after/ftplugin/ada.vim, or to ~/.config/nvim/after/ftplugin/ada.vim.

" :make lists the findings in this file. Start the editor in the folder of the project file.
setlocal makeprg=adapipe\ lint\ --format\ gnu\ %:S
setlocal errorformat=%f:%l:%v:\ %t%*[a-z]:\ %m

" :AdaFormat formats the buffer, or the selected lines. A buffer that cannot be formatted stays as it is.
command! -buffer -range=% AdaFormat call s:Format(<line1>, <line2>)

function! s:Format(first, last) abort
  let errors = tempname()
  let command = printf('ada-pp -q --stdin %s --lines %d:%d', shellescape(expand('%:p')), a:first, a:last)
  let lines = systemlist(command . ' 2>' . shellescape(errors), getline(1, '$') + [''])
  if v:shell_error
    echohl ErrorMsg | echomsg get(readfile(errors), 0, 'ada-pp failed') | echohl None
  elseif lines !=# getline(1, '$')
    let view = winsaveview()
    call setline(1, lines)
    silent call deletebufline('%', len(lines) + 1, '$')
    call winrestview(view)
  endif
  call delete(errors)
endfunction
