import { Option } from 'commander';
import type { CommandSpec, Context } from '../../cli/command.js';
import { Exit, UsageError } from '../../cli/failure.js';
import { foldersOption } from '../../cli/options/mib.js';
import {
  colorOption,
  csvOption,
  jsonOption,
  type OutputOptions,
  outputFormat,
} from '../../cli/options/output.js';
import { defaultLibrary, hasLibrary } from '../../core/mib/library/layout.js';
import { Library } from '../../core/mib/library/library.js';
import { RecordFormatter } from '../../output/records.js';
import { stdout, writeAll } from '../../output/sink.js';
import { escapeLine, loadPalette, type Palette } from '../../output/terminal.js';

type Options = OutputOptions & { readonly library?: boolean };

interface ModuleRecord {
  readonly module: string;
  readonly revision?: string | null;
  /** Null for a built-in module. */
  readonly file: string | null;
}

export const list: CommandSpec<Options> = {
  operands: '',
  description: 'List the modules that can be loaded, and the file that each would come from.',
  examples: ['snmpkit mib list', 'snmpkit mib list --library', 'snmpkit mib list -M +vendor --json'],
  options: [
    new Option('--library', 'only those that `mib add` has added, with their revisions'),
    foldersOption,
    jsonOption,
    csvOption,
    colorOption,
  ],
  run,
};

async function run({ options, operands, mibs }: Context<Options>): Promise<number> {
  const format = outputFormat(options);
  if (operands.length > 0) throw new UsageError(`Unexpected operand: ${operands[0]}`);
  const records = options.library ? inLibrary() : loadable(mibs);
  const columns = options.library ? ['module', 'revision', 'file'] : ['module', 'file'];
  await writeAll(
    stdout,
    format === 'text'
      ? lines(records, await loadPalette('stdout', options.color))
      : new RecordFormatter(format, columns, stdout).each(records),
  );
  return Exit.ok;
}

function loadable(mibs: Context['mibs']): ModuleRecord[] {
  const { catalog } = mibs.open({ modules: [] });
  return catalog.moduleNames().map((module) => ({ module, file: catalog.pathOf(module) ?? null }));
}

function inLibrary(): ModuleRecord[] {
  if (!hasLibrary(defaultLibrary())) return [];
  const library = new Library(defaultLibrary());
  return library.moduleNames().map((module) => ({
    module,
    revision: library.open(module)?.outline.revision ?? null,
    file: library.pathOf(module) ?? null,
  }));
}

function lines(records: readonly ModuleRecord[], palette: Palette): string[] {
  const width = records.reduce((most, { module }) => Math.max(most, module.length), 0);
  return records.map(({ module, revision, file }) => {
    const date = revision === undefined ? '' : `${(revision ?? 'undated').slice(0, 10).padEnd(10)}  `;
    const source = file === null ? palette.faint('built in') : escapeLine(file);
    return `${palette.name(module.padEnd(width))}  ${date}${source}\n`;
  });
}
