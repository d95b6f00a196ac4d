// Each shell's script only asks `adapipe completion` and shows the answer, so an installed script never goes stale.
// The answer's first line is "files", "folders" or "words". Each further line is a word, a tab and its meaning.
import type { Completion } from "./complete.ts";

export const SHELLS = ["bash", "zsh", "fish"] as const;

export function completionText({ candidates, paths }: Completion): string {
  const fitting = candidates.filter(({ word }) => !/\p{Cc}/u.test(word));
  return [paths ?? "words", ...fitting.map(({ word, meaning = "" }) => `${word}\t${meaning}`), ""].join("\n");
}

export function completionScript(shell: (typeof SHELLS)[number], commands: readonly string[]): string {
  return { bash, zsh, fish }[shell](commands.join(" "));
}

function bash(commands: string): string {
  return `_adapipe() {
  local words=() glue= index piece line kind=
  # bash has cut --name=value into three words.
  for ((index = 0; index <= COMP_CWORD; index++)); do
    piece=\${COMP_WORDS[index]}
    if [[ $piece == = || ( -n $glue && -n $piece ) ]]; then
      words[\${#words[@]} - 1]+=$piece
    else
      words+=("--word=$piece")
    fi
    if [[ $piece == = ]]; then glue=1; else glue=; fi
  done
  # It replaces only the text after the last of these cuts, which is $2.
  local typed=\${words[\${#words[@]} - 1]#--word=}
  local kept=\${typed%"$2"}
  COMPREPLY=()
  while IFS= read -r line; do
    if [[ -z $kind ]]; then
      kind=$line
    else
      line=\${line%%$'\\t'*}
      COMPREPLY+=("$(printf %q "\${line#"$kept"}")")
    fi
  done < <(adapipe completion "\${words[@]}" 2>/dev/null)
  case $kind in
    files) compopt -o default ;;
    folders) compopt -o dirnames ;;
  esac
}
complete -F _adapipe ${commands}
`;
}

function zsh(commands: string): string {
  return `#compdef ${commands}
_adapipe() {
  local -a typed lines described
  local line
  typed=("\${(@Q)words[1,CURRENT-1]}" "\${(Q)PREFIX}")
  lines=("\${(@f)$(adapipe completion "--word=\${^typed[@]}" 2>/dev/null)}")
  for line in "\${(@)lines[2,-1]}"; do
    described+=("\${\${line%%$'\\t'*}//:/\\\\:}\${\${line#*$'\\t'}:+:\${line#*$'\\t'}}")
  done
  case $lines[1] in
    files) compset -P '-[^=]#='; _files ;;
    folders) compset -P '-[^=]#='; _files -/ ;;
    *) _describe argument described ;;
  esac
}
# zsh either loads this file from $fpath as the function, or has it sourced.
if [[ $funcstack[1] == _adapipe ]]; then _adapipe "$@"; else compdef _adapipe ${commands}; fi
`;
}

function fish(commands: string): string {
  return `function __adapipe_complete
    set -l typed (commandline -ct)
    set -l lines (adapipe completion --word=(commandline -opc) --word="$typed" 2>/dev/null)
    set -l option (string match -r -- '^-[^=]*=' "$typed")
    set -l path (string replace -r -- '^-[^=]*=' '' "$typed")
    set -l found $lines[2..]
    switch "$lines[1]"
        case files
            set found "$option"(__fish_complete_path "$path")
        case folders
            set found "$option"(__fish_complete_directories "$path")
    end
    string join \\n -- $found
end
for name in ${commands}
    complete --command $name --no-files --arguments '(__adapipe_complete)'
end
`;
}
