import type { CommandSpec } from '../cli/command.js';
import { Exit } from '../cli/failure.js';
import { type ListenOptions, listenOptions } from '../cli/options/receiver.js';
import { Complaints } from '../config/snmp-conf/load.js';
import { stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { goToBackground, isInBackground } from '../services/receiver/background.js';
import { listAllDirectives, readConfiguration } from '../services/receiver/directives.js';
import { chosenTargets } from '../services/receiver/logs.js';
import { serve } from '../services/receiver/serve.js';
import { NET_SNMP_VERSION, VERSION } from '../version.js';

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

    const inBackground = isInBackground();
    const complaints = new Complaints();
    const config = readConfiguration(options, complaints.add);
    const targets = chosenTargets(options, config);
    const keepsStreams = targets.some(({ kind }) => kind === 'stdout' || kind === 'stderr');
    // These options of ours are for a program that somebody waits for.
    const isAwaited = options.count ?? options.wait ?? (options.json && targets.length === 0);
    if (compat && !inBackground && !options.f && !config.flag('doNotFork') && !isAwaited) {
      return goToBackground(name, keepsStreams);
    }
    return serve({ ...context, config }, complaints, {
      inBackground,
      detached: inBackground && !keepsStreams,
    });
  },
};
