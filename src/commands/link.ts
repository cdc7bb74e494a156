import { Option } from 'commander';
import type { CommandSpec } from '../cli/command.js';
import { Exit, UsageError } from '../cli/failure.js';
import type { LinkSwitch } from '../cli/link-call.js';
import { findInstallation, installationWarnings } from '../cli/shell/installation.js';
import { createLinks, planLink } from '../cli/shell/links.js';
import { stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { escapeLine } from '../output/terminal.js';

interface LinkOptions {
  readonly force?: boolean;
  readonly fast?: boolean;
  readonly systemMibs?: boolean;
}

export const command: CommandSpec<LinkOptions> = {
  operands: 'FOLDER',
  description:
    'Creates snmpget, snmpwalk and the other names of net-snmp in a folder, as links to this program. ' +
    'With that folder first on PATH, scripts run snmpkit unchanged. If a name is taken, nothing is changed.',
  examples: ['snmpkit link ~/.local/bin', 'snmpkit link --fast --system-mibs --force /usr/local/bin'],
  options: [
    new Option('--fast', 'the links use the fast walk, as with "fastWalk yes" in snmp.conf'),
    new Option('--system-mibs', 'the links load no built-in MIB, as with "systemMibsOnly yes" in snmp.conf'),
    new Option('--force', 'replace files that have these names'),
  ],
  configuresItself: true,
  async run({ name, operands, options, commands }) {
    const [folder] = operands;
    if (!folder || operands.length > 1) throw new UsageError('Give one folder.');
    const switches: LinkSwitch[] = [];
    if (options.fast) switches.push('fastWalk');
    if (options.systemMibs) switches.push('systemMibsOnly');

    const installation = findInstallation();
    const links = Object.values(commands)
      .flatMap(({ links = {} }) => Object.keys(links))
      .map((tool) => planLink(tool, switches, installation));
    const paths = createLinks(folder, links, installation.program, options.force ?? false);
    for (const path of paths) stdout.write(`${escapeLine(path)}\n`);
    await stdout.flush();
    for (const warning of installationWarnings(installation, folder)) writeStderr(`${name}: ${warning}\n`);
    return Exit.ok;
  },
};
