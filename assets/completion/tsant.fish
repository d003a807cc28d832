# Completion of tsant for fish. tsant reads the line and answers; nothing in the answer is evaluated.
function __tsant_complete
    set -l before (commandline --current-process --cut-at-cursor | string collect)
    set -l after (commandline --current-process | string collect | string sub --start (math (string length -- "$before") + 1))
    set -l answer (printf '%s\0%s' "$before" "$after" | command tsant --completion answer 2>/dev/null)
    if string match --quiet 'files*' -- "$answer[1]"
        __fish_complete_path (commandline --current-token --cut-at-cursor)
    else
        string join \n -- $answer[2..-1]
    end
end
complete --command tsant --erase
complete --command tsant --no-files --arguments '(__tsant_complete)'
