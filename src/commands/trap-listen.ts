import { goToBackground, isInBackground, tellParentReady } from '../cli/background.js';
import type { CommandSpec } from '../cli/command.js';
import { Exit } from '../cli/failure.js';
import { type ListenOptions, listenOptions } from '../cli/options/receiver.js';
import { setUpReceiver } from '../cli/options/receiver-settings.js';
import { listAllDirectives } from '../config/snmptrapd-conf/directives.js';
import { stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { type Outcome, runReceiver } from '../services/receiver/receiver.js';
import { NET_SNMP_VERSION, VERSION } from '../version.js';

const EXIT_CODES: Readonly<Record<Outcome, number>> = { done: Exit.ok, dropped: Exit.failure, tooFew: 2 };

export const command: CommandSpec<ListenOptions> = {
  operands: '[ADDRESS...]',
  description:
    'Receives traps and informs of every version. An ADDRESS is [udp:|tcp:|udp6:|tcp6:][HOST:]PORT, ' +
    "and udp:162 unless given. It takes snmptrapd's flags and reads snmptrapd.conf.",
  examples: [
    'snmpkit trap-listen --community public 1162',
    'snmpkit trap-listen --user ops --auth-protocol SHA --auth-passphrase AUTHPASS --json 1162',
    'snmpkit trap-listen --community public --match linkDown --count 1 --wait 30 1162',
    'snmpkit trap-listen -c snmptrapd.conf -A -Lf traps.log',
  ],
  options: listenOptions,
  configuresItself: true,
  async run(context) {
    const { name, options, compat } = context;
    if (options.v)
      stdout.write(
        compat
          ? `\nNET-SNMP Version:  ${NET_SNMP_VERSION}\n(snmpkit ${VERSION})\n\n`
          : `snmpkit ${VERSION}\n`,
      );
    else if (options.H && compat) writeStderr(listAllDirectives());
    else if (options.H) stdout.write(listAllDirectives());
    if (options.v || options.H) return Exit.ok;

    const { settings, rules, forks, keepsStreams } = await setUpReceiver(context, isInBackground());
    if (forks) return goToBackground(name, keepsStreams);
    return EXIT_CODES[await runReceiver(settings, rules, () => settings.isInBackground && tellParentReady())];
  },
};
