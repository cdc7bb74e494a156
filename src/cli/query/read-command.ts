import { Option } from 'commander';
import type { AgentError } from '../../core/protocol/error-status.js';
import { isMissing } from '../../core/protocol/value.js';
import { MAX_OIDS_AT_ONCE, type ReadType, read } from '../../core/session/read.js';
import type { CommandSpec } from '../command.js';
import { UsageError } from '../failure.js';
import { applicationOption, readLetters } from '../options/application.js';
import type { Letters } from '../options/letters.js';
import { wholeNumber } from '../options/numbers.js';
import { showHint } from '../report.js';
import type { Wording } from './messages.js';
import { instanceHint } from './name-hints.js';
import { parseEach, type QueryOptions, queryOptions, runQuery } from './query.js';

export interface ReadCommandOptions extends QueryOptions {
  readonly C?: readonly Letters[];
  readonly maxOids?: number;
}

const LETTERS = { plain: 'f', toggled: 'f' };

/** What get and getnext share: all but their PDU and their words. */
export function readCommand(
  type: ReadType,
  wording: Wording,
  about: Pick<CommandSpec, 'description' | 'examples'>,
): CommandSpec<ReadCommandOptions> {
  return {
    ...about,
    operands: 'AGENT OID...',
    options: [
      ...queryOptions,
      applicationOption('f: stop at an error, and do not ask again for the rest', LETTERS),
      new Option('--max-oids <n>', 'the most OIDs in one request, for an agent that drops long ones')
        .argParser(wholeNumber(1, MAX_OIDS_AT_ONCE))
        .hideHelp(),
    ],
    async run(context) {
      const stopsAtError = readLetters(context.options.C, LETTERS).has('f');
      let hint: string | undefined;
      const code = await runQuery(
        context,
        (operands, presentation) => {
          checkObjectCount(operands.length, context.compat);
          const oids = parseEach(operands, (text) => presentation.parseOid(text));
          return async (query) => {
            const refused = async (error: AgentError): Promise<undefined> => {
              if (stopsAtError) throw error;
              await query.fail(error);
              return undefined;
            };
            for await (const varbinds of read(query.session, type, oids, {
              split: !context.compat,
              maxOids: context.options.maxOids,
              refused,
            })) {
              for (const { oid } of varbinds.filter(({ value }) => isMissing(value))) {
                query.missing();
                if (type === 'GetRequest') hint ??= instanceHint(presentation.mib, oid);
              }
              await query.print(varbinds);
            }
          };
        },
        wording,
      );
      if (hint) await showHint(context, hint);
      return code;
    },
  };
}

export function checkObjectCount(count: number, compat: boolean): void {
  if (count === 0) throw new UsageError('Missing object name');
  if (compat && count > MAX_OIDS_AT_ONCE) {
    throw new UsageError(
      `Too many object identifiers specified. Only ${MAX_OIDS_AT_ONCE} allowed in one request.`,
    );
  }
}
