import { SnmpError } from '../../core/errors.js';
import { AgentError } from '../../core/protocol/error-status.js';
import type { Oid } from '../../core/protocol/oid.js';
import { isMissing, nullVarbinds, type Varbind } from '../../core/protocol/value.js';
import { monotonic } from '../../core/time.js';
import { type SequentialOptions, walkSequentially } from '../../core/walk/sequential.js';
import { stdout } from '../../output/sink.js';
import type { Context } from '../command.js';
import type { Letters } from '../options/letters.js';
import { writeStderr } from '../stderr.js';
import { parseEach, type Query, type QueryOptions, runQuery } from './query.js';

export interface WalkCommandOptions extends QueryOptions {
  readonly C?: readonly Letters[];
}

const MIB_2: Oid = [1, 3, 6, 1, 2, 1];

/** What walk and bulkwalk share. `letters` are those of -C. */
export function runWalk(
  context: Context<WalkCommandOptions>,
  letters: ReadonlyMap<string, string>,
  bulk?: SequentialOptions['bulk'],
): Promise<number> {
  return runQuery(context, ([rootName], presentation) => {
    const [root = MIB_2, end] = parseEach([rootName, letters.get('E')], (text) =>
      text === undefined ? undefined : presentation.parseOid(text),
    );
    const options = { bulk, end, allowDisorder: letters.has('c') };
    const asText = !context.options.json && !context.options.csv;
    return (query) => printWalk(query, root, letters, asText, walkSequentially(query.session, root, options));
  });
}

async function printWalk(
  query: Query,
  root: Oid,
  letters: ReadonlyMap<string, string>,
  asText: boolean,
  batches: AsyncIterable<readonly Varbind[]>,
): Promise<void> {
  const started = monotonic();
  let printed = 0;
  let found = false;
  const print = (varbinds: readonly Varbind[]): Promise<void> => {
    printed += varbinds.length;
    found ||= varbinds.some(({ value }) => !isMissing(value));
    // A second record under the last OID would overwrite its value in a reader's map.
    return query.print(asText || !found ? varbinds : varbinds.filter(({ value }) => !isMissing(value)));
  };

  if (letters.has('i')) await print(await getRoot(query, root));
  let agentAnswers = true;
  try {
    let asked = monotonic();
    for await (const batch of batches) {
      if (letters.has('T') && asText) stdout.write(`${seconds(asked)} s: `);
      await print(batch);
      asked = monotonic();
    }
  } catch (error) {
    if (!(error instanceof SnmpError) || error.code === 'IO') throw error;
    agentAnswers = error instanceof AgentError;
    if (error instanceof AgentError && error.status === 'noSuchName') query.note('End of MIB');
    else await query.fail(error);
  }
  // Nothing below the root: it may be an object itself.
  if (printed === 0 && agentAnswers && !letters.has('I')) await print(await getRoot(query, root));
  if (!found) query.missing();
  if (letters.has('p')) query.note(`Variables found: ${printed}`);
  if (letters.has('t')) writeStderr(`Total traversal time = ${seconds(started)} seconds\n`);
}

/** A refusal means only that the root is no object. */
async function getRoot({ session }: Query, root: Oid): Promise<readonly Varbind[]> {
  try {
    return await session.ask({
      type: 'GetRequest',
      errorStatus: 0,
      errorIndex: 0,
      varbinds: nullVarbinds([root]),
    });
  } catch (error) {
    if (error instanceof AgentError) return [];
    throw error;
  }
}

function seconds(since: number): string {
  return ((monotonic() - since) / 1000).toFixed(6);
}
