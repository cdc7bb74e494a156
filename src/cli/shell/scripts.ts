// Each script asks the program, so that none goes stale and the user's own MIBs are completed too.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the shells' own expansions

const BASH = [
  '_snmpkit() {',
  '  local line=${COMP_LINE:0:COMP_POINT} words=() word= started= quote= char at cut',
  '  # COMP_WORDS keeps quotes, and is also split at : and =, which names and addresses hold.',
  '  for ((at = 0; at < ${#line}; at++)); do',
  '    char=${line:at:1}',
  "    if [[ $char == \\\\ && $quote != \\' ]]; then",
  '      word+=${line:at+1:1} started=1 at=$((at + 1))',
  '    elif [[ $char == "$quote" ]]; then',
  '      quote=',
  '    elif [[ ! $quote && $char == [\\\'\\"] ]]; then',
  '      quote=$char started=1',
  '    elif [[ ! $quote && $char == [[:space:]] ]]; then',
  '      [[ $started ]] && words+=("$word")',
  '      word= started=',
  '    else',
  '      word+=$char started=1',
  '    fi',
  '  done',
  '  words+=("$word")',
  '  [[ $quote ]] || cut=${word%"${word##*[:=]}"}',
  '  COMPREPLY=()',
  "  while IFS=$'\\t' read -r word _; do",
  '    if [[ $word == :files ]]; then',
  '      compopt -o default -o filenames 2>/dev/null',
  '    elif [[ ! $quote ]]; then',
  '      # Bash inserts a reply as it stands, and names come from MIB files.',
  '      printf -v word %q "${word#"$cut"}"',
  '      COMPREPLY+=("$word")',
  '    elif [[ $word != *[\\\'\\"\\\\\\$\\`!]* ]]; then',
  '      COMPREPLY+=("$word")',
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
  '    set -l plain (string unescape -- $word)',
  '    set -l program $words[1]',
  '    set -e words[1]',
  '    set -l found (printf \'%s\\n\' $words "$plain" | $program completion suggest 2>/dev/null)',
  '    if test "$found" = :files',
  '        # A command that does not exist gets file names, whatever quotes the word has.',
  '        complete -C "__snmpkit_files $word"',
  '    else',
  "        printf '%s\\n' $found",
  '    end',
  'end',
  "complete -c snmpkit -f -a '(__snmpkit_complete)'",
];

const text = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

export const SCRIPTS = { bash: text(BASH), zsh: text(ZSH), fish: text(FISH) };
