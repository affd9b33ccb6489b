" The colours of occam.
if exists("b:current_syntax")
  finish
endif

syntax case ignore
syntax iskeyword @,48-57,.
syntax keyword edisonKeyword after allocate alt and any byte chan def false for if load not now or
syntax keyword edisonKeyword par placed port pri proc seq skip table true value var wait while
syntax keyword edisonStandard keyboard screen
syntax match edisonNumber /#\x\+\|\<\d\+/
syntax match edisonString /"\%(\*.\|[^"*]\)*"\=/
syntax match edisonString /'\%(\*.\|[^'*]\)*'\=/
syntax match edisonComment /--.*/ contains=@Spell

highlight default link edisonKeyword Keyword
highlight default link edisonStandard Function
highlight default link edisonNumber Number
highlight default link edisonString String
highlight default link edisonComment Comment

let b:current_syntax = "occam"
