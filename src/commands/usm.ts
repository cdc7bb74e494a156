import type { CommandSpec } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import { expandAuth } from '../cli/options/named-auth.js';
import { runQuery } from '../cli/query/query.js';
import { asSnmpset, excused, restateFailure } from '../cli/tools/failures.js';
import { adminOptions, type ToolOptions } from '../cli/tools/options.js';
import { USM_OPERATIONS } from '../cli/tools/usm-operations.js';
import { setUserPublic, userRow } from '../core/admin/users.js';
import { fromHex, NO_BYTES } from '../core/bytes.js';
import { stdout } from '../output/sink.js';

const LETTERS = { plain: 'axkw', worded: 'Ep' };
const SYNOPSES = Object.entries(USM_OPERATIONS).map(([name, { operands }]) => `${name} ${operands}`);

export const command: CommandSpec<ToolOptions> = {
  operands: 'AGENT OPERATION OPERAND...',
  description:
    `Creates and changes an agent's SNMPv3 users. The operations: ${SYNOPSES.join('; ')}. ` +
    'A new user is a clone of TEMPLATE, with its passphrases. passwd changes both keys, unless -Ca or -Cx picks one.',
  examples: [
    'snmpkit usm -u admin -a SHA-256 -A AUTHPASS -x AES -X PRIVPASS 192.0.2.1 create monitor admin',
    'snmpkit usm -u admin -a SHA-256 -A AUTHPASS -x AES -X PRIVPASS -Ca 192.0.2.1 passwd AUTHPASS NEWPASSPHRASE monitor',
  ],
  options: [
    ...adminOptions,
    applicationOption(
      'a, x: change the authentication or the privacy key; k: OLD and NEW may be localized keys, after 0x; ' +
        "w: create leaves the user inactive; E HEX: the user's engine ID; p TEXT: set usmUserPublic",
      LETTERS,
    ),
  ],
  async run(given) {
    const context = await expandAuth(given);
    const { options, config, compat } = context;
    const letters = readLetters(options.C, LETTERS);
    const engineText = letters.get('E') ?? options.E;
    const givenEngineId = engineText === undefined ? undefined : fromHex(engineText);
    if (letters.has('E') && !givenEngineId?.length)
      throw new Failure('Bad usmUserEngineID value after -CE option.');
    let isSetting = false;
    return runQuery(context, ([name, ...words]) => {
      if (name === undefined) throw new UsageError('Please specify an operation to perform.');
      // No operand is ever quoted, since a misplaced one may be a passphrase.
      if (!Object.hasOwn(USM_OPERATIONS, name)) throw new UsageError('Unknown command');
      const { operands, prepare } = USM_OPERATIONS[name]!;
      if (!compat && words.length > operands.split(' ').length)
        throw new UsageError(`${name} takes ${operands}`);
      const change = prepare(words, { context, letters });
      const user = change.user ?? options.u ?? config.text('defSecurityName');
      if (user === undefined) throw new UsageError(`${name} needs a USER, or -u`);
      return async ({ session }) => {
        const engineId = givenEngineId ?? (await session.engineId());
        if (!engineId && !compat)
          throw new UsageError("with a community, -CE must give the agent's engine ID");
        const row = userRow(engineId ?? NO_BYTES, user);
        const varbinds = await change.varbinds(row, session);
        if (letters.has('p')) varbinds.push(setUserPublic(row, letters.get('p')!));
        isSetting = true;
        await session.set(varbinds);
        stdout.write(`${change.success}\n`);
      };
    }).catch((failure: unknown) =>
      restateFailure(failure, (_, message) =>
        isSetting
          ? { message: asSnmpset(context, message), ...excused(context) }
          : { exitCode: Exit.failure },
      ),
    );
  },
};
