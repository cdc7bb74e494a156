import { SnmpError } from '../../core/errors.js';
import type { Mib } from '../../core/mib/model.js';
import { UnnamedObjects } from '../../core/mib/names/unnamed.js';
import { AgentError } from '../../core/protocol/error-status.js';
import { formatOid, type Oid } from '../../core/protocol/oid.js';
import { isMissing, nullVarbinds, type Varbind } from '../../core/protocol/value.js';
import { MIB_2 } from '../../core/protocol/well-known.js';
import { TimeoutError } from '../../core/session/exchange.js';
import { monotonic } from '../../core/time.js';
import { walkFast } from '../../core/walk/fast.js';
import { inRange, type Range } from '../../core/walk/range.js';
import { firstRows } from '../../core/walk/sample.js';
import { isEndOfMib, type SequentialOptions, walkSequentially } from '../../core/walk/sequential.js';
import type { WalkOptions } from '../../core/walk/walk.js';
import { stdout } from '../../output/sink.js';
import { snmprecLines } from '../../output/snmprec.js';
import { writeStderr } from '../../output/stderr.js';
import { escapeLine } from '../../output/terminal.js';
import type { Context } from '../command.js';
import { Exit, UsageError } from '../failure.js';
import type { Letters } from '../options/letters.js';
import { type SubtreeOptions, walksFast } from '../options/walk.js';
import { showHint, takesHints } from '../report.js';
import { missingCommand, unnamedHint } from './name-hints.js';
import { observeWalk } from './observe-walk.js';
import { parseEach, type Query, type QueryOptions, runQuery } from './query.js';

export interface WalkCommandOptions extends QueryOptions, SubtreeOptions {
  readonly C?: readonly Letters[];
}

/** What the command line asks of each agent. */
interface Job {
  readonly context: Context<WalkCommandOptions>;
  /** Those of -C. */
  readonly letters: ReadonlyMap<string, string>;
  /** What net-snmp's tool would send. */
  readonly bulk: SequentialOptions['bulk'];
  readonly range: Range;
  readonly mib: Mib;
  readonly asText: boolean;
  /** Counted only for a person, who will get a hint. */
  readonly unnamed: UnnamedObjects | undefined;
}

/** What walk and bulkwalk share. */
export async function runWalk(
  context: Job['context'],
  letters: Job['letters'],
  bulk?: Job['bulk'],
): Promise<number> {
  let unnamed: UnnamedObjects | undefined;
  const code = await runQuery(context, ([rootName, surplus], { parseOid, mib, format, text }) => {
    // net-snmp drops the rest in silence, which passes for a whole result.
    if (surplus !== undefined && !context.compat) {
      throw new UsageError(
        'A walk takes one OID. Run it once for each, or walk a subtree that holds them all.',
      );
    }
    const [root = MIB_2, end, from] = parseEach([rootName, letters.get('E'), context.options.from], (name) =>
      name === undefined ? undefined : parseOid(name),
    );
    const range = { root, end, from };
    if (from && !inRange(range, from)) {
      throw new UsageError(`--from .${formatOid(from)} is outside the walk of .${formatOid(root)}`);
    }
    const { snmprec } = context.options;
    const job = { context, letters, bulk, range, mib, asText: format === 'text' && !snmprec };
    const showsNames = !snmprec && !text.style.valueOnly && text.style.oidFormat !== 'numeric';
    unnamed = takesHints(context) && showsNames ? new UnnamedObjects(mib) : undefined;
    return (query) => printWalk(snmprec ? asRecording(query) : query, { ...job, unnamed });
  });
  // A walk that failed has had its hint.
  if (code === Exit.ok && unnamed?.count) {
    const hint = unnamedHint(context, await unnamed.subtrees());
    await showHint(context, `${hint} ${missingCommand(context)} lists the subtrees.`);
  }
  return code;
}

async function printWalk(query: Query, job: Job): Promise<void> {
  const { context, letters, range, mib, asText } = job;
  const started = monotonic();
  let printed = 0;
  let last: Oid | undefined;
  const print = (batch: readonly Varbind[]): Promise<void> => {
    printed += batch.length;
    job.unnamed?.add(batch);
    last = batch.findLast(({ value }) => !isMissing(value))?.oid ?? last;
    // A second record under the last OID would overwrite its value in a reader's map.
    const isWhole = asText || !(last ?? range.from);
    return query.print(isWhole ? batch : batch.filter(({ value }) => !isMissing(value)));
  };

  if (letters.has('i') && !range.from) await print(await getRoot(query, range.root));
  let agentAnswers = true;
  try {
    await observeWalk(context, query, mib, async (options) => {
      let asked = monotonic();
      for await (const batch of openWalk(query, job, options)) {
        if (letters.has('T') && asText) stdout.write(`${seconds(asked)} s: `);
        await print(batch);
        asked = monotonic();
      }
    });
  } catch (error) {
    if (!(error instanceof SnmpError) || error.code === 'IO') throw error;
    agentAnswers = error instanceof AgentError;
    if (isEndOfMib(error)) query.note('End of MIB');
    else await query.fail(last && error instanceof TimeoutError ? resumable(error, last) : error);
  }
  // Nothing below the root: it may be an object itself.
  if (printed === 0 && agentAnswers && !letters.has('I') && !range.from)
    await print(await getRoot(query, range.root));
  if (!(last ?? range.from)) query.missing();
  if (letters.has('p')) query.note(`Variables found: ${printed}`);
  if (letters.has('t')) {
    const lead = query.agent === undefined ? '' : `${escapeLine(query.agent)} `;
    writeStderr(`${lead}Total traversal time = ${seconds(started)} seconds\n`);
  }
}

function openWalk(
  { session }: Query,
  { context, letters, bulk, range, mib }: Job,
  observed: Omit<WalkOptions, 'from'>,
): AsyncIterable<readonly Varbind[]> {
  const { sample } = context.options;
  const options = { ...observed, allowDisorder: letters.has('c') };
  // -CT, -Cn and -Cr0 are about the very requests that net-snmp sends.
  const fixesRequests = letters.has('T') || (bulk && (bulk.nonRepeaters !== 0 || bulk.maxRepetitions < 1));
  if (!walksFast(context) || fixesRequests) {
    const batches = walkSequentially(session, range.root, { ...options, ...range, bulk });
    return sample ? firstRows(batches, mib) : batches;
  }
  const fast = {
    ...options,
    stride: bulk?.maxRepetitions,
    maxRepetitions: letters.has('r') ? bulk?.maxRepetitions : undefined,
    skipRows: sample,
    compact: true,
  };
  const batches = walkFast(session, [range], fast);
  return sample ? firstRows(batches, mib) : batches;
}

function asRecording(query: Query): Query {
  const print = (batch: readonly Varbind[]): Promise<void> => {
    stdout.write(snmprecLines(batch));
    return stdout.drained();
  };
  return { ...query, print, note() {} };
}

function resumable({ message, hint }: TimeoutError, last: Oid): TimeoutError {
  const advice = `The walk is not complete. Add --from .${formatOid(last)} to resume it.`;
  return new TimeoutError(message, hint ? `${hint} ${advice}` : advice);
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
