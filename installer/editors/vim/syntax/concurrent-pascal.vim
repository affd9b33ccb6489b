" The colours of Concurrent Pascal.
if exists("b:current_syntax")
  finish
endif

syntax case ignore
syntax keyword edisonKeyword and array begin case class const cycle div do downto else end entry
syntax keyword edisonKeyword for function if in init mod monitor not of or procedure process
syntax keyword edisonKeyword program record repeat set then to type univ until var while with
syntax keyword edisonStandard abs attribute boolean char chr continue conv delay empty false integer
syntax keyword edisonStandard io ord pred queue real realtime setheap start stop succ true trunc
syntax keyword edisonStandard wait
syntax match edisonNumber /\<\d\+\%(\.\d\+\)\=\%(e[-+]\=\d\+\)\=/
syntax match edisonString /'[^']*'\=/
syntax region edisonComment start=/"/ end=/"/ contains=@Spell
syntax sync fromstart

highlight default link edisonKeyword Keyword
highlight default link edisonStandard Function
highlight default link edisonNumber Number
highlight default link edisonString String
highlight default link edisonComment Comment

let b:current_syntax = "concurrent-pascal"
