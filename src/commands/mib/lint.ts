import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CommandSpec, Context } from '../../cli/command.js';
import { Exit, UsageError } from '../../cli/failure.js';
import { foldersOption, parsingOption } from '../../cli/options/mib.js';
import {
  colorOption,
  csvOption,
  jsonOption,
  type OutputOptions,
  outputFormat,
} from '../../cli/options/output.js';
import { SnmpError } from '../../core/errors.js';
import { formatProblem, lintFile, type MibProblem } from '../../core/mib/lint/lint.js';
import { listFolder } from '../../core/mib/store/mib-file.js';
import { Priority } from '../../output/logger.js';
import { RecordFormatter } from '../../output/records.js';
import { stdout, writeAll } from '../../output/sink.js';
import { escapeLine, loadPalette } from '../../output/terminal.js';

export const lint: CommandSpec<OutputOptions> = {
  operands: 'FILE...',
  description:
    'List the mistakes in MIB files, or in folders of them, with their lines and columns. ' +
    "Imports are also looked for in each file's folder. The exit code is 1 if there are any.",
  examples: ['snmpkit mib lint ACME-MIB.txt', 'snmpkit mib lint --json -M +common vendor'],
  options: [foldersOption, parsingOption, jsonOption, csvOption, colorOption],
  run,
};

async function run(context: Context<OutputOptions>): Promise<number> {
  const format = outputFormat(context.options);
  if (context.operands.length === 0) throw new UsageError('No file was given.');
  const files = context.operands.flatMap(filesOf);
  const folders = [...context.mibs.settings.folders, ...new Set(files.map((file) => dirname(file)))];
  const { catalog } = context.mibs.open({ folders, modules: [], allBuiltIn: false, onProblem: () => {} });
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
