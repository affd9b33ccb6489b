" The type is set outright, because Vim takes .sp for Spice.
autocmd BufNewFile,BufRead *.edison setlocal filetype=edison
autocmd BufNewFile,BufRead *.cpas setlocal filetype=concurrent-pascal
autocmd BufNewFile,BufRead *.sp setlocal filetype=superpascal
autocmd BufNewFile,BufRead *.occ,*.occam setlocal filetype=occam
autocmd BufNewFile,BufRead *.alva setlocal filetype=alva
