import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Option } from 'commander';
import type { CommandSpec, Context } from '../../cli/command.js';
import { Exit, UsageError } from '../../cli/failure.js';
import { asPath, foldersOption, parsingOption } from '../../cli/options/mib.js';
import { csvOption, jsonOption, type OutputOptions, outputFormat } from '../../cli/options/output.js';
import { SnmpError } from '../../core/errors.js';
import { moduleNotFound } from '../../core/mib/load.js';
import { NO_MODULE } from '../../core/mib/smi/headers.js';
import { parseModules } from '../../core/mib/smi/parser.js';
import { readMibText } from '../../core/mib/store/mib-file.js';
import { contentsOf, type ModuleContents } from '../../core/mib/tree/contents.js';
import { NODE_COLUMNS, nodeRecord, syntaxRecord } from '../../output/mib/node-record.js';
import { toTypeScript } from '../../output/mib/typescript.js';
import { RecordFormatter } from '../../output/records.js';
import { stdout, writeAll } from '../../output/sink.js';

type Options = OutputOptions & { readonly format?: 'json' | 'ts' };

/** Of the document that `export --format json` prints. */
const EXPORT_VERSION = 1;

export const exportModule: CommandSpec<Options> = {
  operands: 'MODULE|FILE',
  description:
    'Print what a module defines: as one JSON document, as TypeScript with its OIDs, enumerations and row types, ' +
    'or with --json or --csv as one line for each object.',
  examples: ['snmpkit mib export IF-MIB --format ts', 'snmpkit mib export ./ACME-MIB.txt --csv'],
  options: [
    new Option('--format <format>', 'the language to write (default: json)').choices(['json', 'ts']),
    foldersOption,
    parsingOption,
    jsonOption,
    csvOption,
  ],
  run,
};

async function run(context: Context<Options>): Promise<number> {
  const { options, operands } = context;
  const format = outputFormat(options);
  if (operands.length !== 1) throw new UsageError('Give one module or file.');
  if (options.format && format !== 'text')
    throw new UsageError(`--format and --${format} cannot be used together.`);
  const contents = readContents(context, operands[0]!);
  const records = (): ReturnType<typeof nodeRecord>[] =>
    contents.nodes.map((node) => nodeRecord(node, context.mibs.settings.descriptions));
  if (format !== 'text')
    await writeAll(stdout, new RecordFormatter(format, NODE_COLUMNS, stdout).each(records()));
  else if (options.format === 'ts') stdout.write(toTypeScript(contents));
  else {
    const { name: module, imports } = contents;
    const types = Array.from(contents.types, ([name, syntax]) => ({ name, ...syntaxRecord(syntax) }));
    stdout.write(
      `${JSON.stringify({ version: EXPORT_VERSION, module, imports, types, objects: records() }, null, 2)}\n`,
    );
  }
  const [first, ...others] = contents.unplaced;
  if (first === undefined) return Exit.ok;
  const lost = others.length > 0 ? `${first} and ${others.length} more are` : `${first} is`;
  throw new SnmpError('UNKNOWN_NAME', `${lost} left out, as a parent is not defined`, {
    hint: '`snmpkit mib lint FILE` says which. Name the folder of its imports with -M +FOLDER.',
  });
}

/** A module's name comes before a file of that name. Of a file's modules, the last is the one that uses the others. */
function readContents(context: Context<Options>, operand: string): ModuleContents {
  const isFile = asPath(operand) === operand || statSync(operand, { throwIfNoEntry: false })?.isFile();
  const folders = [...context.mibs.settings.folders, ...(isFile ? [dirname(operand)] : [])];
  const mib = context.mibs.open({ folders, modules: [], allBuiltIn: true, netSnmpTypes: false });
  let name: string | undefined = operand;
  if (!mib.catalog.has(operand)) {
    if (!isFile) throw moduleNotFound(operand).error;
    const modules = parseModules(readMibText(operand), mib.catalog.options);
    mib.catalog.addParsed(operand, modules);
    name = modules.at(-1)?.name;
    if (name === undefined) throw new SnmpError('INVALID_FILE', `${operand}: ${NO_MODULE}`);
  }
  if (!mib.load(name)) throw moduleNotFound(name).error;
  return contentsOf(mib.tree, name);
}
