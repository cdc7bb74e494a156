import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import { connectionOptions } from '../cli/options/connection.js';
import { wholeNumber } from '../cli/options/numbers.js';
import { openPresentation, type Presentation } from '../cli/options/presentation.js';
import { missingCommand } from '../cli/query/name-hints.js';
import { type Query, type QueryOptions, queryOptions, runQuery } from '../cli/query/query.js';
import { showHint } from '../cli/report.js';
import { SnmpError } from '../core/errors.js';
import { readMatches } from '../core/find/readings.js';
import { nameRows } from '../core/find/row-names.js';
import { isInMib, type Match, searchMib } from '../core/mib/search/search.js';
import { termsOf } from '../core/mib/search/term.js';
import { counted } from '../core/words.js';
import {
  matchBlock,
  matchLine,
  matchRecord,
  readingBlock,
  rowsToShow,
  type Screen,
} from '../output/mib/matches.js';
import { NODE_COLUMNS } from '../output/mib/node-record.js';
import { RecordFormatter } from '../output/records.js';
import { stdout, writeAll } from '../output/sink.js';
import { escapeLine, terminalWidth } from '../output/terminal.js';

type Options = QueryOptions & { readonly all?: boolean; readonly limit?: number };

interface Search {
  /** Its operands are the agent, or none. */
  readonly context: Context<Options>;
  readonly words: string;
  readonly matches: readonly Match[];
  readonly limit: number;
  /** Undefined unless a person reads the output. */
  readonly screen: Screen | undefined;
}

/** What a terminal gets without --all. `rowsRead` keeps a table of routes from holding up the answer. */
const BRIEF = { objects: 10, rows: 8, rowsRead: 1000 };
const ADD_MIBS = "A vendor's objects are searched once its MIBs are added with `snmpkit mib add FILE`.";

export const command: CommandSpec<Options> = {
  operands: 'WORD... [AGENT]',
  description:
    "Searches the MIBs' names, descriptions and labels, and prints the best first. With an agent, it " +
    'prints only the objects that the agent has, with their values.',
  examples: [
    'snmpkit find mac address',
    'snmpkit find temperature sim:demo',
    'snmpkit find -c public serial number 192.0.2.1 --json',
  ],
  options: [
    new Option('--limit <n>', `the most objects to print (${BRIEF.objects} on a terminal)`).argParser(
      wholeNumber(1),
    ),
    new Option('--all', 'on a terminal too, print every object and every row').conflicts('limit'),
    ...queryOptions,
  ],
  run,
};

async function run(context: Context<Options>): Promise<number> {
  const { options, operands } = context;
  const presentation = await openPresentation(context);
  const last = operands.length > 1 && options.hosts === undefined ? operands.at(-1) : undefined;
  const isSure = last !== undefined && (hasConnectionOption(options) || /[.:]|^localhost$/.test(last));
  // A word that no MIB has could find nothing, so it is a host's name.
  const isGuess = last !== undefined && !isSure && !isInMib(presentation.mib, termsOf(last));
  const agents = isSure || isGuess ? [last] : [];
  const words = operands.slice(0, operands.length - agents.length).join(' ');
  const search = searchFor({ ...context, operands: agents }, words, presentation);
  if (agents.length === 0 && options.hosts === undefined) return list(search, presentation);
  try {
    return await runQuery(search.context, (_, shown) => (query) => read(search, query, shown));
  } catch (error) {
    if (!isGuess || !(error instanceof Failure)) throw error;
    const hint = `No MIB has the word "${last}", so it was taken for an agent. ${error.hint ?? ''}`;
    throw new Failure(error.message, { ...error, hint: hint.trim() });
  }
}

function hasConnectionOption(options: Options): boolean {
  return connectionOptions.some((option) => option.attributeName() in options);
}

function searchFor(
  context: Search['context'],
  words: string,
  { mib, format, palette }: Presentation,
): Search {
  const { limit, all } = context.options;
  const terms = termsOf(words);
  if (terms.length === 0) throw new UsageError('Give a word to search for.');
  const matches = searchMib(mib, terms);
  if (matches.length === 0) {
    const hint = `${terms.length > 1 ? 'Try fewer words' : 'Try another word'}. ${ADD_MIBS}`;
    throw new SnmpError('UNKNOWN_NAME', `nothing in the MIBs matches "${words}"`, { hint });
  }
  const screen =
    format === 'text' && stdout.isTerminal ? { width: terminalWidth(), palette, terms } : undefined;
  return { context, words, matches, screen, limit: limit ?? (screen && !all ? BRIEF.objects : Infinity) };
}

async function list({ context, matches, limit, screen }: Search, { format }: Presentation): Promise<number> {
  const best = matches.slice(0, limit);
  await writeAll(
    stdout,
    format === 'text'
      ? best.map((match) => (screen ? matchBlock(match, screen) : matchLine(match)))
      : new RecordFormatter(format, NODE_COLUMNS, stdout).each(best.map(matchRecord)),
  );
  await offerMore(context, matches.length - best.length);
  return Exit.ok;
}

async function read(search: Search, query: Query, { mib }: Presentation): Promise<void> {
  const { context, words, matches, limit, screen } = search;
  const { session, agent } = query;
  const isBrief = screen !== undefined && !context.options.all;
  const options = { mib, limit, maxRows: isBrief ? BRIEF.rowsRead : Infinity };
  const { readings, more } = await readMatches(session, matches, options);
  if (readings.length === 0) {
    const hint = `Only what a MIB names is searched. ${missingCommand(context)} lists the rest.`;
    throw new SnmpError('UNKNOWN_NAME', `the agent has nothing that matches "${words}"`, { hint });
  }
  if (!screen) {
    for (const { varbinds } of readings) await query.print(varbinds);
    return;
  }
  const maxRows = isBrief ? BRIEF.rows : Infinity;
  const cells = readings.flatMap((reading) => rowsToShow(reading, maxRows).map(({ oid }) => oid));
  const rowNames = await nameRows(session, mib, cells);
  if (agent !== undefined) stdout.write(`${screen.palette.heading(escapeLine(agent))}\n`);
  for (const reading of readings) stdout.write(readingBlock(reading, { mib, rowNames, maxRows }, screen));
  if (agent === undefined) await offerMore(context, more);
}

async function offerMore(context: Search['context'], more: number): Promise<void> {
  if (more === 0 || context.options.limit !== undefined) return;
  await showHint(context, `Not shown: ${counted(more, 'object')}. Add a word, or see them with --all.`);
}
