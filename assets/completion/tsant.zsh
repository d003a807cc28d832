#compdef tsant
# Completion of tsant for zsh. tsant reads the line and answers; nothing in the answer is evaluated.
_tsant() {
  local -a answer choices
  local line value help
  answer=("${(@f)$(printf '%s\0 %s' "${words[1,CURRENT-1]} $QIPREFIX$PREFIX" "$QIPREFIX ${words[CURRENT+1,-1]}" |
    command tsant --completion answer 2>/dev/null)}")
  if [[ $answer[1] == files* ]]; then
    _files
    return
  fi
  for line in "${(@)answer[2,-1]}"; do
    value=${${line%%$'\t'*}//\\/\\\\} help=${line#*$'\t'}
    choices+=("${value//:/\\:}${help:+:$help}")
  done
  _describe tsant choices
}
if [[ $funcstack[1] == _tsant ]]; then _tsant "$@"; else compdef _tsant tsant; fi
