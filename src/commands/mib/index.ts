import type { CommandGroup } from '../../cli/command.js';
import { add } from './add.js';
import { exportModule } from './export.js';
import { lint } from './lint.js';
import { list } from './list.js';
import { missing } from './missing.js';
import { remove } from './remove.js';

export const command: CommandGroup = {
  description: "Keep a library of vendors' MIB modules, and check, list and export modules.",
  subcommands: { add, remove, missing, lint, list, export: exportModule },
};
