" The colours of Alva.
if exists("b:current_syntax")
  finish
endif

syntax case ignore
syntax keyword edisonKeyword addr array const do instr pad reg st text trap word
syntax keyword edisonStandard add addcarry addcarry_byte andnot andnot_byte branch call clear
syntax keyword edisonStandard clear_byte compare compare_byte decrement decrement_byte divide double
syntax keyword edisonStandard double_byte doubleshift extendsign halve halve_byte ifcarry ifequal
syntax keyword edisonStandard ifgreater ifhigher ifless iflower ifnotcarry ifnotequal ifnotgreater
syntax keyword edisonStandard ifnothigher ifnotless ifnotlower ifnotoverflow ifoverflow increment
syntax keyword edisonStandard increment_byte move move_byte multiply negate negate_byte not not_byte
syntax keyword edisonStandard or or_byte pop push repeat return rotateleft rotateleft_byte
syntax keyword edisonStandard rotateright rotateright_byte shift subtract subtractcarry
syntax keyword edisonStandard subtractcarry_byte swapbytes test test_byte testbit testbit_byte
syntax match edisonNumber /#\d\+\|\<\d\+/
syntax match edisonString /'[^']*'\=/
syntax match edisonComment /\$.*/ contains=@Spell

highlight default link edisonKeyword Keyword
highlight default link edisonStandard Function
highlight default link edisonNumber Number
highlight default link edisonString String
highlight default link edisonComment Comment

let b:current_syntax = "alva"
