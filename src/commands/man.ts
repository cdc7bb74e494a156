import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CommandSpec } from '../cli/command.js';
import { Exit, UsageError } from '../cli/failure.js';
import { manPages } from '../cli/shell/man-pages.js';
import { fileError } from '../core/text-file.js';

export const command: CommandSpec = {
  operands: 'FOLDER',
  description: 'Writes snmpkit.1, and a man page for each command, into a folder.',
  examples: ['snmpkit man ~/.local/share/man/man1'],
  options: [],
  configuresItself: true,
  async run({ operands, commands }) {
    const [folder] = operands;
    if (!folder || operands.length > 1) throw new UsageError('Give one folder.');
    const pages = await manPages(commands);
    try {
      mkdirSync(folder, { recursive: true });
      for (const [name, page] of pages) writeFileSync(join(folder, `${name}.1`), page);
    } catch (error) {
      throw fileError('write into', folder, error);
    }
    return Exit.ok;
  },
};
