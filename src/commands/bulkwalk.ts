import type { CommandSpec } from '../cli/command.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import { subtreeOptions } from '../cli/options/walk.js';
import { queryOptions } from '../cli/query/query.js';
import { runWalk, type WalkCommandOptions } from '../cli/query/walk-command.js';

const LETTERS = { plain: 'cip', toggled: 'cip', numbered: 'nr' };

export const command: CommandSpec<WalkCommandOptions> = {
  operands: 'AGENT [OID]',
  description: 'Reads every object below an OID with GETBULK, or below mib-2 if none is given.',
  examples: ['snmpkit bulkwalk -c public 192.0.2.1 ifXTable'],
  options: [
    ...queryOptions,
    ...subtreeOptions,
    applicationOption(
      'c: allow OIDs out of order; i: include OID itself; p: print the count; rN: objects a request; ' +
        'nN: non-repeaters',
      LETTERS,
    ),
  ],
  run(context) {
    const letters = readLetters(context.options.C, LETTERS);
    const bulk = {
      nonRepeaters: Number(letters.get('n') ?? 0),
      maxRepetitions: Number(letters.get('r') ?? 10),
    };
    return runWalk(context, letters, bulk);
  },
};
