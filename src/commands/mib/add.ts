import type { CommandSpec, Context } from '../../cli/command.js';
import { Exit, UsageError } from '../../cli/failure.js';
import {
  colorOption,
  csvOption,
  jsonOption,
  type OutputOptions,
  outputFormat,
} from '../../cli/options/output.js';
import { SnmpError } from '../../core/errors.js';
import { addModules } from '../../core/mib/library/change.js';
import { defaultLibrary } from '../../core/mib/library/layout.js';
import { counted } from '../../core/words.js';
import { Priority } from '../../output/logger.js';
import { additionRecords, additionText, CHANGE_COLUMNS, STEP_TEXTS } from '../../output/mib/library.js';
import { RecordFormatter } from '../../output/records.js';
import { stdout } from '../../output/sink.js';
import { StatusLine } from '../../output/status-line.js';
import { escapeLine, loadPalette } from '../../output/terminal.js';

export const add: CommandSpec<OutputOptions> = {
  operands: 'FILE|FOLDER...',
  description:
    'Add MIB modules to your library, from files, folders and zip or tar archives, however they are nested. ' +
    'From then on every snmpkit command names their objects. The newest revision of a module wins.',
  examples: ['snmpkit mib add cisco-mibs.zip', 'snmpkit mib add vendor ACME-MIB.txt --json'],
  options: [jsonOption, csvOption, colorOption],
  run,
};

async function run(context: Context<OutputOptions>): Promise<number> {
  const { options, operands, log, name } = context;
  const format = outputFormat(options);
  if (operands.length === 0) throw new UsageError('No file or folder was given.');
  const { readDownload } = await import('../../core/mib/downloads/download.js');
  let progress = 'Reading';
  const status = StatusLine.fits ? new StatusLine(() => progress) : undefined;
  try {
    const download = await readDownload(operands, ({ files, modules }) => {
      progress = `Reading: ${counted(files, 'file')}, ${counted(modules, 'module')}`;
    });
    status?.clear();
    for (const { message } of download.problems)
      log.write(Priority.error, `${name}: ${escapeLine(message)}\n`);
    // What could not be read is the cause, and has been named.
    if (download.modules.length === 0 && download.problems.length > 0) return Exit.failure;
    if (download.modules.length === 0) throw nothingFound(operands, download.otherFiles.length);
    const result = await addModules(defaultLibrary(), download.modules, {
      onStep: (step) => {
        progress = STEP_TEXTS[step];
      },
    });
    stdout.write(
      format === 'text'
        ? additionText(download, result, await loadPalette('stdout', options.color))
        : new RecordFormatter(format, CHANGE_COLUMNS, stdout).lines(additionRecords(download, result)),
    );
    return download.problems.length > 0 ? Exit.failure : Exit.ok;
  } finally {
    status?.close();
  }
}

function nothingFound(paths: readonly string[], files: number): SnmpError {
  const where = paths.length === 1 ? paths[0] : 'these paths';
  return new SnmpError(
    'INVALID_FILE',
    `no MIB module was found in ${where} (${counted(files, 'file')} read)`,
    {
      hint: 'A module is a text file with a line that reads "NAME DEFINITIONS ::= BEGIN".',
    },
  );
}
