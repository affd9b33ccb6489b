# Prints what zsh makes of a command line when Tab is pressed at its end.
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell 'autoload -U compinit; compinit -u -D; bindkey -e'
zpty -w shell 'show() { print -r -- "<<""$BUFFER"">>" }; zle -N show; bindkey "^T" show; print RE""ADY'
zpty -r shell seen '*READY*'
zpty -n -w shell "$1"$'\t\x14'
zpty -r shell seen '*<<*>>*'
zpty -d shell
print -r -- "${${seen##*<<}%%>>*}"
