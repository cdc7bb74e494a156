import { realpathSync } from 'node:fs';
import { Option } from 'commander';
import type { CommandSpec } from '../cli/command.js';
import { Exit, UsageError } from '../cli/failure.js';
import { createLinks, planLinks } from '../cli/shell/links.js';
import { stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { escapeLine } from '../output/terminal.js';
import { isBinary } from '../runtime.js';

export const command: CommandSpec<{ readonly force?: boolean }> = {
  operands: 'FOLDER',
  description:
    'Creates snmpget, snmpwalk and the other names of net-snmp in a folder, as links to this program. ' +
    'With that folder first on PATH, scripts run snmpkit unchanged. If a name is taken, nothing is changed.',
  examples: ['snmpkit link ~/.local/bin', 'snmpkit link --force /usr/local/bin'],
  options: [new Option('--force', 'replace files that have these names')],
  configuresItself: true,
  async run({ name, operands, options, commands }) {
    const [folder] = operands;
    if (!folder || operands.length > 1) throw new UsageError('Give one folder.');
    const binary = isBinary();
    const program = binary ? process.execPath : realpathSync(process.argv[1]!);
    const names = Object.values(commands).flatMap(({ links = {} }) => Object.keys(links));
    const links = planLinks(names, { program, binary, windows: process.platform === 'win32' });
    for (const path of createLinks(folder, links, options.force ?? false))
      stdout.write(`${escapeLine(path)}\n`);
    if (/[/\\]_npx[/\\]/.test(program)) {
      writeStderr(
        `${name}: the links lead into npx's cache, which npm may empty. Install with npm install -g.\n`,
      );
    }
    return Exit.ok;
  },
};
