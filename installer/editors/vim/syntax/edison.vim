" The colours of Edison.
if exists("b:current_syntax")
  finish
endif

syntax case ignore
syntax keyword edisonKeyword also and array begin cobegin const div do else end enum if in lib mod
syntax keyword edisonKeyword module not or post pre proc record set skip val var when while
syntax keyword edisonStandard addr bool char false halt int obtain place sense true
syntax match edisonNumber /#\d\+\|\<\d\+/
syntax match edisonString /'[^']*'\=/
syntax region edisonComment start=/"/ end=/"/ contains=@Spell
syntax sync fromstart

highlight default link edisonKeyword Keyword
highlight default link edisonStandard Function
highlight default link edisonNumber Number
highlight default link edisonString String
highlight default link edisonComment Comment

let b:current_syntax = "edison"
