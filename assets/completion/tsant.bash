# Completion of tsant for bash. tsant reads the line and answers; nothing in the answer is evaluated.
_tsant() {
  local before=${COMP_LINE:0:COMP_POINT} kind word head value rest
  COMPREPLY=()
  {
    IFS=$'\t' read -r kind word
    # Bash replaces only what follows the last colon or equals sign of a word.
    head=${word%"${2//\\/}"}
    while IFS=$'\t' read -r value rest; do
      value=${value#"$head"}
      if [[ $before != *[\"\']"$2" ]]; then
        printf -v value %q "$value"
      elif [[ $value == *[\"\'\$\`\\!]* ]]; then
        continue
      fi
      COMPREPLY+=("$value")
    done
  } < <(printf '%s\0%s' "$before" "${COMP_LINE:COMP_POINT}" | command tsant --completion answer 2>/dev/null)
  if [[ $kind == files ]]; then compopt -o default 2>/dev/null; fi
}
complete -F _tsant tsant
