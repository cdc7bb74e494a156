import type { CommandSpec } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import { runQuery } from '../cli/query/query.js';
import { asSnmpset, restateFailure } from '../cli/tools/failures.js';
import { adminOptions, type ToolOptions } from '../cli/tools/options.js';
import { OperandError, placeOperands, VACM_OPERATIONS } from '../cli/tools/vacm-operations.js';
import type { Oid } from '../core/protocol/oid.js';
import { stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';

const LETTERS = { plain: 'e' };
const SYNOPSES = Object.entries(VACM_OPERATIONS).map(([name, { operands }]) => `${name} ${operands}`);

export const command: CommandSpec<ToolOptions> = {
  operands: 'AGENT OPERATION OPERAND...',
  description:
    `Changes who may see and write what on an agent. The operations: ${SYNOPSES.join('; ')}. ` +
    'MODEL is 1 (v1), 2 (v2c) or 3 (v3). LEVEL is 1 (noAuthNoPriv), 2 (authNoPriv) or 3 (authPriv). ' +
    'CONTEXTMATCH is 1 (exact) or 2 (prefix).',
  examples: [
    'snmpkit vacm -u admin -A AUTHPASS 192.0.2.1 createSec2Group 3 monitor readers',
    'snmpkit vacm -u admin -A AUTHPASS 192.0.2.1 createView basics system',
    'snmpkit vacm -u admin -A AUTHPASS 192.0.2.1 createAccess readers 3 2 1 basics none none',
  ],
  options: [...adminOptions, applicationOption('e: createView excludes the subtree', LETTERS)],
  run(context) {
    const excluded = readLetters(context.options.C, LETTERS).has('e');
    return runQuery(context, ([name, ...operands], presentation) => {
      if (name === undefined) throw new UsageError('Please specify a operation to perform.');
      if (!Object.hasOwn(VACM_OPERATIONS, name)) throw new OperandError('Unknown command');
      const operation = VACM_OPERATIONS[name]!;
      const words = placeOperands(operation, operands);
      if (!words)
        throw new UsageError(`${name} takes ${operation.operands}`, `You must specify ${operation.needs}`);
      const parseOid = (text: string): Oid => {
        try {
          return presentation.parseOid(text);
        } catch (error) {
          throw context.compat && error instanceof Failure
            ? new OperandError(`Error parsing subtree (${text})`)
            : error;
        }
      };
      const varbinds = operation.varbinds(words, { excluded, parseOid });
      return async ({ session }) => {
        await session.set(varbinds);
        writeStderr(`${operation.success}\n`);
      };
    }).catch((failure: unknown) => {
      if (!(failure instanceof OperandError)) {
        return restateFailure(failure, (_, message) => ({ message: asSnmpset(context, message) }));
      }
      if (!context.compat) throw new UsageError(failure.message);
      stdout.write(`${failure.message}\n`);
      return Exit.failure;
    });
  },
};
