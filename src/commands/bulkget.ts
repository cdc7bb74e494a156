import type { CommandSpec } from '../cli/command.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import type { Letters } from '../cli/options/letters.js';
import { parseEach, type QueryOptions, queryOptions, runQuery } from '../cli/query/query.js';
import { SnmpError } from '../core/errors.js';
import { isMissing } from '../core/protocol/value.js';
import { isEndOfMib } from '../core/walk/sequential.js';

interface BulkGetOptions extends QueryOptions {
  readonly C?: readonly Letters[];
}

const LETTERS = { numbered: 'nr' };

export const command: CommandSpec<BulkGetOptions> = {
  operands: 'AGENT OID...',
  description: 'Sends one GETBULK, which reads several objects after each OID. Needs SNMPv2c or SNMPv3.',
  examples: ['snmpkit bulkget -c public -Cn1 -Cr4 192.0.2.1 sysUpTime ifDescr'],
  options: [
    ...queryOptions,
    applicationOption('rN: objects after each OID (10); nN: the first N OIDs get only one (0)', LETTERS),
  ],
  run(context) {
    const letters = readLetters(context.options.C, LETTERS);
    const nonRepeaters = Number(letters.get('n') ?? 0);
    const maxRepetitions = Number(letters.get('r') ?? 10);
    return runQuery(context, (operands, presentation) => {
      if (operands.length < nonRepeaters)
        throw new SnmpError('INVALID_ARGUMENT', 'need more objects than <nonrep>');
      const oids = parseEach(operands, (text) => presentation.parseOid(text));
      return async (query) => {
        const varbinds = await query.session
          .getBulk(oids, { nonRepeaters, maxRepetitions })
          .catch((error: unknown) => {
            if (!isEndOfMib(error)) throw error;
            query.note('End of MIB.');
            query.missing();
            return [];
          });
        if (varbinds.some(({ value }) => isMissing(value))) query.missing();
        await query.print(varbinds);
      };
    });
  },
};
