// Runs a topic of `show` on one agent or many.
import type { Option } from 'commander';
import type { SnmpError } from '../../core/errors.js';
import { recordFields } from '../../core/rows/field.js';
import { Selection, type SelectionOptions } from '../../core/rows/selection.js';
import type { Session } from '../../core/session/session.js';
import type { TopicOptions } from '../../core/topics/reader.js';
import { stdout } from '../../output/sink.js';
import { StatusLine } from '../../output/status-line.js';
import { writeStderr } from '../../output/stderr.js';
import { escapeLine } from '../../output/terminal.js';
import { type TopicLayout, TopicPrinter } from '../../output/topics/printer.js';
import type { View } from '../../output/topics/view.js';
import type { Context } from '../command.js';
import { Exit, Failure, UsageError } from '../failure.js';
import { inputOption } from '../options/input.js';
import { mibOptions } from '../options/mib.js';
import { styleOption } from '../options/output.js';
import { selectionOptions } from '../options/selection.js';
import { type FastWalkOptions, fastWalkOptions } from '../options/walk.js';
import { observeWalk } from './observe-walk.js';
import { type Query, type QueryOptions, queryOptions, runQuery } from './query.js';

export type ShowOptions = QueryOptions & SelectionOptions & FastWalkOptions;

export interface Topic<Row> {
  readonly view: View<Row>;
  read(session: Session, options: TopicOptions): Promise<Row[]>;
  readonly isOneRow?: boolean;
  /** What a terminal says meanwhile. */
  readonly activity?: string | undefined;
}

/** A topic has no names of objects to read or to print. */
const NAME_OPTIONS = [styleOption, inputOption, ...mibOptions];

export const showOptions: readonly Option[] = [
  ...queryOptions.filter((option) => !NAME_OPTIONS.includes(option)),
  ...selectionOptions,
  ...fastWalkOptions,
];

export async function showTopic<Row extends object>(
  context: Context<ShowOptions>,
  topic: Topic<Row>,
): Promise<number> {
  const { options } = context;
  const layout = chooseLayout(topic, options);
  let printer: TopicPrinter<Row> | undefined;
  let hasRows = false;

  const code = await runQuery(context, ([extra], presentation) => {
    if (extra !== undefined)
      throw new UsageError(`"${extra}" is one operand too many. --where chooses rows.`);
    printer = new TopicPrinter(stdout, layout, presentation.printer, presentation.palette);
    return async (query) => {
      const [warnings, errors]: [string[], SnmpError[]] = [[], []];
      const status = query.agent === undefined ? showActivity(topic.activity) : undefined;
      const all = await observeWalk(context, query, presentation.mib, (walk) =>
        topic
          .read(query.session, {
            ...walk,
            inFlight: options.sequential ? 1 : walk.inFlight,
            onWarning: (message) => warnings.push(message),
            onIncomplete: (error) => errors.push(error),
          })
          .finally(() => status?.close()),
      );
      const rows = layout.selection.apply(all);
      hasRows ||= rows.length > 0;
      await printer!.print(rows, all.length, query.agent);
      await tell(context, query, warnings, errors);
    };
  });
  await printer?.end();
  return code || (options.failOnMissing && !hasRows ? Exit.agentError : Exit.ok);
}

/** A column that --where or --sort names is shown, whatever the room. */
function chooseLayout<Row>(
  { view, isOneRow = false }: Topic<Row>,
  options: SelectionOptions,
): TopicLayout<Row> {
  const named = new Set<string>();
  const findField = recordFields<Row>(Object.fromEntries(view.map(({ key, kind }) => [key, kind])) as object);
  const selection = new Selection<Row>(options, (name) => {
    const field = findField(name);
    named.add(field.name);
    return { ...field, get: view.find(({ key }) => key === field.name)?.cell ?? field.get };
  });
  const shown = view.map((column) => (named.has(column.key) ? { ...column, shown: undefined } : column));
  return { view: shown, selection, isOneRow };
}

/** Nothing is printed until all is read. Where the output goes elsewhere, the walk shows its own progress. */
function showActivity(activity = 'Reading'): StatusLine | undefined {
  return StatusLine.fits && stdout.isTerminal ? new StatusLine(() => `${activity}...`) : undefined;
}

/** In our own words, which say what is left out: net-snmp's would only tell of a time-out. */
async function tell(
  { name }: Context,
  query: Query,
  warnings: readonly string[],
  errors: readonly SnmpError[],
): Promise<void> {
  for (const warning of warnings) {
    await stdout.flush();
    // Clears a line of progress.
    stdout.beforeTerminalWrite?.();
    writeStderr(`${escapeLine(`${query.agent ?? name}: ${warning}`)}\n`);
  }
  for (const cause of errors) {
    const exitCode = cause.code === 'AGENT_ERROR' ? Exit.agentError : Exit.failure;
    await query.fail(new Failure(`${name}: ${cause.message}`, { cause, hint: cause.hint, exitCode }));
  }
}
