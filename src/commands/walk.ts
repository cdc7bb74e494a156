import type { CommandSpec } from '../cli/command.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import { subtreeOptions } from '../cli/options/walk.js';
import { queryOptions } from '../cli/query/query.js';
import { runWalk, type WalkCommandOptions } from '../cli/query/walk-command.js';

const LETTERS = { plain: 'ciIptT', toggled: 'ciIptT', worded: 'E' };

export const command: CommandSpec<WalkCommandOptions> = {
  operands: 'AGENT [OID]',
  description: 'Reads every object below an OID, or below mib-2 if none is given.',
  examples: [
    'snmpkit walk -c public 192.0.2.1 system',
    'snmpkit walk -c public 192.0.2.1 .1 --sample',
    'snmpkit walk -v3 -l authPriv -u monitor -a SHA-256 -A AUTHPASS -x AES -X PRIVPASS 192.0.2.1 .1',
  ],
  options: [
    ...queryOptions,
    ...subtreeOptions,
    applicationOption(
      'c: allow OIDs out of order; i: include OID itself; I: never get OID itself; p: print the count; ' +
        't, T: time the walk, each request; E OID: end before OID',
      LETTERS,
    ),
  ],
  run: (context) => runWalk(context, readLetters(context.options.C, LETTERS)),
};
