import type { CommandGroup, CommandSpec } from '../cli/command.js';
import { Exit } from '../cli/failure.js';
import { SCRIPTS } from '../cli/shell/scripts.js';
import { suggest } from '../cli/shell/suggest.js';
import { MEBIBYTE } from '../core/bytes.js';
import { readTextFile } from '../core/text-file.js';
import { stdout } from '../output/sink.js';

function printer(shell: keyof typeof SCRIPTS, example: string): CommandSpec {
  return {
    operands: '',
    description: `Print the completion script for ${shell}.`,
    examples: [example],
    options: [],
    configuresItself: true,
    async run() {
      stdout.write(SCRIPTS[shell]);
      return Exit.ok;
    },
  };
}

const suggestions: CommandSpec = {
  operands: '',
  description:
    'What those scripts call. Reads the words after "snmpkit" from standard input, one a line, and ' +
    'prints what the last may become, or :files.',
  examples: ["printf '%s\\n' get sim:demo ifDe | snmpkit completion suggest"],
  options: [],
  async run(context) {
    // Not as arguments, because a secret among the words would show in ps.
    const words = readTextFile('-', MEBIBYTE).replace(/\n$/, '').split('\n');
    const found = await suggest(context, words.slice(0, -1), words.at(-1)!);
    const lines =
      found === 'files' ? [':files'] : found.map(({ word, about }) => (about ? `${word}\t${about}` : word));
    stdout.write(lines.map((line) => `${line}\n`).join(''));
    return Exit.ok;
  },
};

export const command: CommandGroup = {
  description: 'Completes commands, options and MIB names in a shell.',
  subcommands: {
    bash: printer('bash', 'source <(snmpkit completion bash)'),
    zsh: printer('zsh', 'source <(snmpkit completion zsh)'),
    fish: printer('fish', 'snmpkit completion fish > ~/.config/fish/completions/snmpkit.fish'),
    suggest: suggestions,
  },
};
