// Each script asks the program, so that none goes stale and the user's own MIBs are completed too.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the shells' own expansions

const BASH = [
  '_snmpkit() {',
  '  local line=${COMP_LINE:0:COMP_POINT} words word cut',
  '  # COMP_WORDS is also split at : and =, which names and addresses hold.',
  '  read -ra words <<<"$line"',
  '  [[ $line == *[[:space:]] ]] && words+=("")',
  '  word=${words[${#words[@]} - 1]}',
  '  cut=${word%"${word##*[:=]}"}',
  '  COMPREPLY=()',
  "  while IFS=$'\\t' read -r word _; do",
  '    if [[ $word == :files ]]; then',
  '      compopt -o default 2>/dev/null',
  '    else',
  '      COMPREPLY+=("${word#"$cut"}")',
  '    fi',
  '  done < <(printf \'%s\\n\' "${words[@]:1}" | "${words[0]}" completion suggest 2>/dev/null)',
  '  [[ ${COMPREPLY[*]} == *:: ]] && compopt -o nospace 2>/dev/null',
  '  return 0',
  '}',
  'complete -F _snmpkit snmpkit',
];

const ZSH = [
  '#compdef snmpkit',
  '_snmpkit() {',
  '  local -a found',
  '  found=(${(f)"$(print -rl -- "${(@Q)words[2,CURRENT]}" | $words[1] completion suggest 2>/dev/null)"})',
  '  if [[ $found == :files ]]; then',
  '    _files',
  '  else',
  '    found=("${(@)found//:/\\\\:}")',
  '    found=("${(@)found/$\'\\t\'/:}")',
  '    _describe snmpkit found',
  '  fi',
  '}',
  'if [[ $funcstack[1] == _snmpkit ]]; then _snmpkit; else compdef _snmpkit snmpkit; fi',
];

const FISH = [
  'function __snmpkit_complete',
  '    set -l words (commandline -opc)',
  '    set -l word (commandline -ct)',
  '    set -l program $words[1]',
  '    set -e words[1]',
  '    set -l found (printf \'%s\\n\' $words "$word" | $program completion suggest 2>/dev/null)',
  '    if test "$found" = :files',
  '        __fish_complete_path "$word"',
  '    else',
  "        printf '%s\\n' $found",
  '    end',
  'end',
  "complete -c snmpkit -f -a '(__snmpkit_complete)'",
];

const text = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

export const SCRIPTS = { bash: text(BASH), zsh: text(ZSH), fish: text(FISH) };
