import type { CommandSpec, Context } from '../../cli/command.js';
import { UsageError } from '../../cli/failure.js';
import { connectionOptions } from '../../cli/options/connection.js';
import { mibOptions } from '../../cli/options/mib.js';
import { colorOption, csvOption, jsonOption } from '../../cli/options/output.js';
import type { Presentation } from '../../cli/options/presentation.js';
import type { FastWalkOptions } from '../../cli/options/walk.js';
import { unnamedHint } from '../../cli/query/name-hints.js';
import { observeWalk } from '../../cli/query/observe-walk.js';
import { type Query, type QueryOptions, runQuery } from '../../cli/query/query.js';
import { showHint } from '../../cli/report.js';
import { UnnamedObjects } from '../../core/mib/names/unnamed.js';
import type { Oid } from '../../core/protocol/oid.js';
import { walkBatches } from '../../core/walk/walk.js';
import { counted } from '../../core/words.js';
import { UNNAMED_COLUMNS, unnamedRecord, unnamedTable } from '../../output/mib/unnamed.js';
import { RecordFormatter } from '../../output/records.js';
import { stdout } from '../../output/sink.js';

type Options = QueryOptions & FastWalkOptions;

export const missing: CommandSpec<Options> = {
  operands: 'AGENT [OID]',
  description:
    'Walk an agent, all of it unless an OID is given, and list the subtrees that no MIB names, with their owners.',
  examples: ['snmpkit mib missing -c public 192.0.2.1', 'snmpkit mib missing sim:demo enterprises --json'],
  options: [...connectionOptions, ...mibOptions, jsonOption, csvOption, colorOption],
  run: (context) =>
    runQuery(context, ([root = '.1', surplus], presentation) => {
      if (surplus !== undefined) throw new UsageError(`Unexpected operand: ${surplus}`);
      const oid = presentation.parseOid(root);
      return (query) => listUnnamed(context, query, oid, presentation);
    }),
};

async function listUnnamed(
  context: Context<Options>,
  query: Query,
  root: Oid,
  { mib, format, palette }: Presentation,
): Promise<void> {
  const unnamed = new UnnamedObjects(mib);
  let objects = 0;
  let failure: unknown;
  await observeWalk(
    context,
    query,
    mib,
    async (options) => {
      // Only the count matters, so a table that the agent sorts wrongly is no reason to stop.
      for await (const batch of walkBatches(query.session, root, { ...options, allowDisorder: true })) {
        objects += batch.length;
        unnamed.add(batch);
      }
    },
    { printsAtEnd: true },
  ).catch((error: unknown) => {
    failure = error;
  });
  const subtrees = await unnamed.subtrees();
  const records = subtrees.map((subtree) => unnamedRecord(subtree, mib));
  if (format !== 'text') stdout.write(new RecordFormatter(format, UNNAMED_COLUMNS, stdout).lines(records));
  else if (records.length > 0) stdout.write(unnamedTable(records, palette));
  else if (!failure)
    stdout.write(`The agent has ${counted(objects, 'object')} there, and none lacks a name.\n`);
  if (failure) throw failure;
  if (records.length > 0) await showHint(context, unnamedHint(context, subtrees));
}
