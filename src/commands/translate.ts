import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import {
  openPresentation,
  type Presentation,
  type PresentationOptions,
  presentationOptions,
} from '../cli/options/presentation.js';
import {
  chooseReports,
  type Reports,
  type TranslateOptions,
  translateOptions,
} from '../cli/options/translate.js';
import { fromByteText } from '../core/byte-text.js';
import { SnmpError } from '../core/errors.js';
import { resolveOid } from '../core/mib/names/resolve.js';
import { findMatches, listedMatches } from '../core/mib/tree/traverse.js';
import type { Oid } from '../core/protocol/oid.js';
import { dumpTree, listTree } from '../output/mib/listing.js';
import { recordTranslation, type Translation, textTranslation } from '../output/mib/translation.js';
import { stdout, writeAll } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { terminalWidth } from '../output/terminal.js';

type Options = TranslateOptions & PresentationOptions;

/** snmptranslate's exit code for a name that it does not know. */
const UNKNOWN_NAME = 2;

export const command: CommandSpec<Options> = {
  operands: '[OID... | -]',
  description:
    'Turn names into OIDs and back, and show what the MIB says about them. ' +
    'With -, translate the OID at the start of each line of standard input.',
  examples: [
    'snmpkit translate .1.3.6.1.2.1.2.2.1.2.7',
    'snmpkit translate -On ifHCInOctets',
    'snmpkit translate -Td IF-MIB::ifAdminStatus',
    'snmpkit translate -Tp system',
  ],
  options: [...translateOptions, ...presentationOptions],
  run,
};

async function run(context: Context<Options>): Promise<number> {
  const { options, operands, compat } = context;
  const reports = chooseReports(options);
  if (operands.length === 0 && !reports.whole) throw new UsageError('No OID was given.');
  const presentation = await openPresentation(context);
  const { mib, format, palette } = presentation;
  const fitted = stdout.isTerminal && !compat && options.w === undefined;
  const width = fitted ? terminalWidth() : reports.width;
  const style = {
    ...reports,
    width,
    palette,
    descriptions: context.mibs.settings.descriptions,
    terminal: stdout.isTerminal,
  };
  const output =
    format === 'text'
      ? textTranslation(mib, presentation.text, style)
      : recordTranslation(mib, format, style);

  if (operands.length === 0) await writeAll(stdout, wholeTree(presentation, reports, output));
  for (const [at, operand] of operands.entries()) {
    if (at > 0) stdout.write(output.separator);
    if (reports.search) {
      await listMatches(presentation, operand, output, !compat && stdout.isTerminal);
      break;
    }
    if (reports.whole === 'drawing') {
      const node = mib.closest(readOperand(presentation, operand, compat));
      if (!node.parent) throw noMatch(operand);
      await writeAll(stdout, output.subtree(node));
    } else if (operand === '-') await translateLines(presentation, output, compat);
    else stdout.write(output.name(readOperand(presentation, operand, compat)));
  }
  return Exit.ok;
}

function wholeTree({ mib, format }: Presentation, reports: Reports, output: Translation): Iterable<string> {
  if (format !== 'text') return output.subtree(mib.root);
  if (reports.whole === 'drawing') return output.subtree(mib.root.child(1)!);
  return reports.whole === 'dump' ? dumpTree(mib.tree) : listTree(mib.tree, reports.letters);
}

async function listMatches(
  { mib, format }: Presentation,
  pattern: string,
  output: Translation,
  hints: boolean,
): Promise<void> {
  const all = findMatches(mib.tree, pattern);
  const named = all.filter(({ node }) => !node.anonymous).map(({ node }) => node);
  // snmptranslate looks each match up by its name, so two nodes of one name print as one of them, twice.
  const shown = format === 'text' ? listedMatches(all).map(({ node }) => mib.find(node.name) ?? node) : named;
  if (shown.length === 0) throw noMatch(pattern);
  for (const { oid } of shown) {
    stdout.write(output.name(oid));
    await stdout.drained();
  }
  if (!hints || named.length <= shown.length || pattern.startsWith('.*')) return;
  await stdout.flush();
  writeStderr(`hint: ${named.length} names match in all. Start the pattern with .* to list every one.\n`);
}

function readOperand(presentation: Presentation, operand: string, compat: boolean): Oid {
  const { lookup = 'path' } = presentation.rules;
  try {
    return presentation.parseOid(operand, { lookup });
  } catch (cause) {
    if (!(cause instanceof Failure)) throw cause;
    if (lookup === 'pattern') throw noMatch(operand);
    const bare = compat || operand.includes(':') ? undefined : tryName(presentation, operand, 'label');
    if (bare) return bare;
    const message = lookup === 'label' ? `Unknown object identifier: ${operand}` : cause.message;
    throw new Failure(message, { exitCode: UNKNOWN_NAME, hint: cause.hint, cause });
  }
}

/** A line that does not start with an OID, such as the rest of a long string, passes through. */
async function translateLines(
  presentation: Presentation,
  output: Translation,
  compat: boolean,
): Promise<void> {
  const { format, text } = presentation;
  const { createInterface } = await import('node:readline');
  process.stdin.setEncoding('latin1');
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    const word = /^[^ \t]*/.exec(line)![0];
    const name = fromByteText(word);
    const oid =
      tryName(presentation, name, 'path') ?? (compat ? undefined : tryName(presentation, name, 'label'));
    if (format === 'text')
      stdout.write(`${oid ? text.oid(oid) + line.slice(word.length) : line}\n`, 'latin1');
    else if (oid) stdout.write(output.name(oid));
    await stdout.drained();
  }
}

function tryName({ mib, rules }: Presentation, name: string, lookup: 'path' | 'label'): Oid | undefined {
  try {
    return resolveOid(mib, name, { ...rules, lookup });
  } catch (error) {
    if (error instanceof SnmpError) return undefined;
    throw error;
  }
}

function noMatch(operand: string): Failure {
  return new Failure(`Unable to find a matching object identifier for "${operand}"`);
}
