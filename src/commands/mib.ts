import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Option } from 'commander';
import type { CommandGroup, CommandSpec, Context } from '../cli/command.js';
import { Exit, UsageError } from '../cli/failure.js';
import {
  asPath,
  foldersOption,
  type MibOptions,
  openMib,
  parsingOption,
  searchPath,
  toggled,
} from '../cli/options/mib.js';
import {
  colorOption,
  csvOption,
  jsonOption,
  type OutputOptions,
  outputFormat,
} from '../cli/options/output.js';
import { SnmpError } from '../core/errors.js';
import { formatProblem, lintFile, type MibProblem } from '../core/mib/lint/lint.js';
import { moduleNotFound } from '../core/mib/load.js';
import { NO_MODULE } from '../core/mib/smi/headers.js';
import { parseModules } from '../core/mib/smi/parser.js';
import { listFolder, readMibText } from '../core/mib/store/mib-file.js';
import { contentsOf, type ModuleContents } from '../core/mib/tree/contents.js';
import { Priority } from '../output/logger.js';
import { nodeRecord, syntaxRecord } from '../output/mib/node-record.js';
import { NODE_COLUMNS, writeAll } from '../output/mib/records.js';
import { toTypeScript } from '../output/mib/typescript.js';
import { RecordFormatter } from '../output/records.js';
import { stdout } from '../output/sink.js';
import { escapeLine, loadPalette } from '../output/terminal.js';

type Options = MibOptions & OutputOptions & { readonly format?: 'json' | 'ts' };

/** Of the document that `export --format json` prints. */
const EXPORT_VERSION = 1;

const lint: CommandSpec<Options> = {
  operands: 'FILE...',
  description:
    'List the slips in MIB files, or in folders of them, with their lines and columns. ' +
    "Imports are also looked for in each file's folder. The exit code is 1 if there is any slip.",
  examples: ['snmpkit mib lint ACME-MIB.txt', 'snmpkit mib lint --json -M +common vendor'],
  options: [foldersOption, parsingOption, jsonOption, csvOption, colorOption],
  run: runLint,
};

const list: CommandSpec<Options> = {
  operands: '',
  description: 'List the modules that can be loaded, and the file that each would come from.',
  examples: ['snmpkit mib list', 'snmpkit mib list -M +vendor --json'],
  options: [foldersOption, jsonOption, csvOption, colorOption],
  run: runList,
};

const exportModule: CommandSpec<Options> = {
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
  run: runExport,
};

export const command: CommandGroup = {
  description: 'Check, list and export MIB modules.',
  subcommands: { lint, list, export: exportModule },
};

async function runLint(context: Context<Options>): Promise<number> {
  const format = outputFormat(context.options);
  if (context.operands.length === 0) throw new UsageError('No file was given.');
  const files = context.operands.flatMap(filesOf);
  const folders = [...searchPath(context), ...new Set(files.map((file) => dirname(file)))];
  const { catalog } = openMib(context, { folders, modules: [], allBuiltIn: false, onProblem: () => {} });
  let failed = false;
  function* problems(): Generator<MibProblem> {
    for (const file of files) {
      try {
        for (const problem of lintFile(file, catalog)) {
          failed = true;
          yield problem;
        }
      } catch (error) {
        if (!(error instanceof SnmpError)) throw error;
        failed = true;
        context.log.write(Priority.error, `${context.name}: ${escapeLine(error.message)}\n`);
      }
    }
  }
  if (format === 'text') {
    const palette = await loadPalette('stdout', context.options.color);
    for (const problem of problems()) {
      const { severity } = problem;
      stdout.write(
        `${escapeLine(formatProblem(problem)).replace(` ${severity}:`, (word) => palette[severity](word))}\n`,
      );
      await stdout.drained();
    }
  } else {
    const columns = ['file', 'line', 'column', 'severity', 'message'];
    await writeAll(stdout, new RecordFormatter(format, columns, stdout).each(problems()));
  }
  return failed ? Exit.failure : Exit.ok;
}

async function runList(context: Context<Options>): Promise<number> {
  const format = outputFormat(context.options);
  if (context.operands.length > 0) throw new UsageError(`Unexpected operand: ${context.operands[0]}`);
  const mib = openMib(context, { modules: [] });
  const names = mib.modules();
  const records = names.map((module) => ({ module, file: mib.catalog.pathOf(module) ?? null }));
  if (format === 'text') {
    const palette = await loadPalette('stdout', context.options.color);
    const width = names.reduce((most, name) => Math.max(most, name.length), 0);
    const source = (file: string | null): string =>
      file === null ? palette.faint('built in') : escapeLine(file);
    await writeAll(
      stdout,
      records.map(({ module, file }) => `${palette.name(module.padEnd(width))}  ${source(file)}\n`),
    );
  } else await writeAll(stdout, new RecordFormatter(format, ['module', 'file'], stdout).each(records));
  return Exit.ok;
}

async function runExport(context: Context<Options>): Promise<number> {
  const { options, operands } = context;
  const format = outputFormat(options);
  if (operands.length !== 1) throw new UsageError('Give one module or file.');
  if (options.format && format !== 'text')
    throw new UsageError(`--format and --${format} cannot be used together.`);
  const contents = readContents(context, operands[0]!);
  const records = (): ReturnType<typeof nodeRecord>[] =>
    contents.nodes.map((node) => nodeRecord(node, !toggled(options, 'd')));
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
  const folders = [...searchPath(context), ...(isFile ? [dirname(operand)] : [])];
  const mib = openMib(context, { folders, modules: [], allBuiltIn: true, netSnmpTypes: false });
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

function filesOf(path: string): string[] {
  let files: string[];
  try {
    files = listFolder(path).map((name) => join(path, name));
    files = files.filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  } catch {
    return [path]; // reading it will say what is wrong, if anything is
  }
  if (files.length > 0) return files;
  throw new SnmpError('INVALID_ARGUMENT', `the folder ${path} holds no file`, {
    hint: 'The folders inside a folder are not read. Name each of them.',
  });
}
