import type { CommandSpec, Context } from '../../cli/command.js';
import { Exit, UsageError } from '../../cli/failure.js';
import {
  colorOption,
  csvOption,
  jsonOption,
  type OutputOptions,
  outputFormat,
} from '../../cli/options/output.js';
import { removeModules } from '../../core/mib/library/change.js';
import { defaultLibrary } from '../../core/mib/library/layout.js';
import { CHANGE_COLUMNS, removalRecords, removalText } from '../../output/mib/library.js';
import { RecordFormatter } from '../../output/records.js';
import { stdout } from '../../output/sink.js';
import { loadPalette } from '../../output/terminal.js';

export const remove: CommandSpec<OutputOptions> = {
  operands: 'MODULE...',
  description: 'Remove modules from your library. A * in a name stands for any text.',
  examples: ['snmpkit mib remove ACME-MIB', "snmpkit mib remove 'OLD-CISCO-*'"],
  options: [jsonOption, csvOption, colorOption],
  run,
};

async function run({ options, operands }: Context<OutputOptions>): Promise<number> {
  const format = outputFormat(options);
  if (operands.length === 0) throw new UsageError('No module was given.');
  const result = await removeModules(defaultLibrary(), operands);
  stdout.write(
    format === 'text'
      ? removalText(result, await loadPalette('stdout', options.color))
      : new RecordFormatter(format, CHANGE_COLUMNS, stdout).lines(removalRecords(result)),
  );
  return Exit.ok;
}
