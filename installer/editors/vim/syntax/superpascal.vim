" The colours of SuperPascal.
if exists("b:current_syntax")
  finish
endif

syntax case ignore
syntax keyword edisonKeyword and array assume begin case const div do downto else end file for
syntax keyword edisonKeyword forall function goto if in label mod nil not of or packed parallel
syntax keyword edisonKeyword procedure program record repeat set sic then to type until var while
syntax keyword edisonKeyword with
syntax keyword edisonStandard abs arctan boolean char chr cos eof eoln exp false integer ln maxint
syntax keyword edisonStandard maxstring null odd open ord pred read readln real receive round send
syntax keyword edisonStandard sin sqr sqrt string succ true trunc write writeln
syntax match edisonNumber /\<\d\+\%(\.\d\+\)\=\%(e[-+]\=\d\+\)\=/
syntax match edisonString /'[^']*'\=/
syntax region edisonComment start=/{/ end=/}/ contains=edisonComment,@Spell
syntax sync fromstart

highlight default link edisonKeyword Keyword
highlight default link edisonStandard Function
highlight default link edisonNumber Number
highlight default link edisonString String
highlight default link edisonComment Comment

let b:current_syntax = "superpascal"
