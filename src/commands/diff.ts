import { statSync } from 'node:fs';
import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { UsageError } from '../cli/failure.js';
import { type ConnectionOptions, clientOptions, connectionOptions } from '../cli/options/connection.js';
import { collect } from '../cli/options/general.js';
import {
  openPresentation,
  type Presentation,
  type PresentationOptions,
  presentationOptions,
} from '../cli/options/presentation.js';
import { isSimulated, openAgent } from '../cli/query/open-agent.js';
import { openRecording } from '../cli/query/recordings.js';
import { takesHints } from '../cli/report.js';
import { compare, type Side } from '../core/diff/compare.js';
import { isMoving } from '../core/diff/moving.js';
import { agentSide, recordedSide } from '../core/diff/sides.js';
import { SnmpError } from '../core/errors.js';
import type { Mib } from '../core/mib/model.js';
import { hasPrefix, type Oid } from '../core/protocol/oid.js';
import { Client } from '../core/session/client.js';
import { changeOf, type DiffFormat, recordDiff, textDiff } from '../output/diff.js';
import { ClosedPipe, stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';

interface DiffOptions extends ConnectionOptions, PresentationOptions {
  readonly counters?: boolean;
  readonly ignore?: readonly string[];
}

/** As diff(1) has them. */
const DiffExit = { same: 0, different: 1, trouble: 2 } as const;
/** What no host is named, so that a mistyped file is not looked up as one. */
const FILE_NAME = /^-$|[/\\]|\.(?:snmprec|snmpwalk|walk|jsonl?|txt|out|log)$/i;

export const command: CommandSpec<DiffOptions> = {
  operands: 'A B [OID...]',
  description:
    'Compares two agents or recordings, whole or below some OIDs. Counters and uptimes are left out. ' +
    'Exits with 0 if they are the same, 1 if they differ, and 2 on an error.',
  examples: [
    'snmpkit diff before.snmprec after.snmprec',
    'snmpkit diff -c public before.walk 192.0.2.1 mib-2 --ignore tcpConnTable',
    'snmpkit diff -c public 192.0.2.1 192.0.2.2 system ifAdminStatus --json',
  ],
  options: [
    new Option('--counters', 'compare counters and uptimes too'),
    new Option('--ignore <oid>', 'leave a subtree out; may be repeated').argParser(collect),
    ...connectionOptions,
    ...presentationOptions,
  ],
  errorExit: DiffExit.trouble,
  run,
};

async function run(context: Context<DiffOptions>): Promise<number> {
  const [a, b, ...names] = context.operands;
  if (a === undefined || b === undefined) throw new UsageError('Give two agents or recordings.');
  if (a === '-' && b === '-') throw new UsageError('Only one side can be standard input.');
  const presentation = await openPresentation(context);
  const { mib } = presentation;
  const roots = names.map((name) => presentation.parseOid(name));
  const ignored = (context.options.ignore ?? []).map((name) => presentation.parseOid(name));
  const client = new Client(clientOptions(context));
  const sideA = await openSide(context, client, a, roots, mib);
  const sideB = await openSide(context, client, b, roots, mib);
  const format = chooseFormat(presentation, [a, b]);
  const tally = { changed: 0, added: 0, removed: 0, moving: 0 };
  let started = false;
  try {
    for await (const differences of compare(sideA, sideB)) {
      for (const difference of differences) {
        if (ignored.some((root) => hasPrefix(difference.oid, root))) continue;
        const kind = !context.options.counters && isMoving(difference, mib) ? 'moving' : changeOf(difference);
        tally[kind]++;
        if (kind === 'moving') continue;
        stdout.write((started ? '' : format.header) + format.line(difference));
        started = true;
      }
      await stdout.drained();
    }
    if (!started && presentation.format === 'csv') stdout.write(format.header);
    await stdout.flush();
    if (takesHints(context)) writeStderr(summary(tally));
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  }
  return started ? DiffExit.different : DiffExit.same;
}

/** A file wins over a host of the same name, which `udp:` then picks. */
async function openSide(
  context: Context<DiffOptions>,
  client: Client,
  name: string,
  roots: readonly Oid[],
  mib: Mib,
): Promise<Side> {
  if (!isSimulated(name) && (FILE_NAME.test(name) || isFile(name))) {
    return recordedSide(openRecording(context, name), roots);
  }
  return named(name, agentSide(await openAgent(context, client, name), roots, { mib }));
}

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** An error says which side it is from. */
async function* named(name: string, side: Side): Side {
  try {
    yield* side;
  } catch (cause) {
    if (!(cause instanceof SnmpError)) throw cause;
    const hint = cause.hint ?? 'snmpkit doctor, with the same options, finds out why.';
    throw new SnmpError(cause.code, `${name}: ${cause.message}`, { hint, cause });
  }
}

function chooseFormat({ format, mib, text, palette }: Presentation, names: [string, string]): DiffFormat {
  return format === 'text' ? textDiff(names, text, palette) : recordDiff(format, mib, stdout);
}

function summary({
  changed,
  added,
  removed,
  moving,
}: Record<ReturnType<typeof changeOf> | 'moving', number>): string {
  const found =
    changed + added + removed > 0
      ? `${changed} changed, ${added} added, ${removed} removed.`
      : 'No differences.';
  return `${found}${moving > 0 ? ` Counters and uptimes that differ: ${moving}; --counters shows them.` : ''}\n`;
}
