import type { CommandSpec } from '../cli/command.js';
import { Failure } from '../cli/failure.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import type { Letters } from '../cli/options/letters.js';
import { assignmentHint, parseAssignments, TYPE_LETTERS } from '../cli/query/assignments.js';
import { oneAgentOptions, type QueryOptions, runQuery } from '../cli/query/query.js';
import { checkObjectCount } from '../cli/query/read-command.js';

interface SetOptions extends QueryOptions {
  readonly C?: readonly Letters[];
}

const LETTERS = { plain: 'q' };

export const command: CommandSpec<SetOptions> = {
  operands: 'AGENT OID TYPE VALUE [OID TYPE VALUE]...',
  description: `Writes objects in one request, which the agent applies whole or not at all. ${TYPE_LETTERS}`,
  examples: [
    'snmpkit set -c private 192.0.2.1 ifAdminStatus.3 = down',
    "snmpkit set -c private 192.0.2.1 sysLocation.0 s 'Rack 4'",
  ],
  options: [...oneAgentOptions, applicationOption('q: print nothing on success', LETTERS)],
  optionsFirst: true,
  run(context) {
    const quiet = readLetters(context.options.C, LETTERS).has('q');
    return runQuery(context, (operands, presentation) => {
      checkObjectCount(Math.ceil(operands.length / 3), context.compat);
      checkTypes(operands);
      const varbinds = parseAssignments(operands, presentation);
      return async (query) => {
        const results = await query.session.set(varbinds);
        if (!quiet) await query.print(results);
      };
    });
  },
};

/** Before any name or value is read. Counters can be sent in a trap, but never be set. */
function checkTypes(operands: readonly string[]): void {
  const at = operands.findIndex((word, n) => n % 3 === 1 && !/^[=iu3taosxdbnUIFD]/.test(word));
  if (at < 0) return;
  const name = operands[at - 1]!;
  throw new Failure(`${name}: Bad object type: ${operands[at]![0] ?? ''}`, { hint: assignmentHint(name) });
}
