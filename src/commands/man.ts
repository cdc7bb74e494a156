import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from '../core/text-file.js';
import type { CommandSpec } from './program/command.js';
import { Exit, UsageError } from './program/failure.js';
import { manPages } from './shell/man-pages.js';

export const command: CommandSpec = {
  operands: 'FOLDER',
  description: 'Writes snmpkit.1, and a man page for each command, into a folder.',
  examples: ['snmpkit man ~/.local/share/man/man1'],
  options: [],
  configuresItself: true,
  async run({ operands }) {
    const [folder] = operands;
    if (!folder || operands.length > 1) throw new UsageError('Give one folder.');
    const pages = await manPages();
    try {
      mkdirSync(folder, { recursive: true });
      for (const [name, page] of pages) writeFileSync(join(folder, `${name}.1`), page);
    } catch (error) {
      throw fileError('write into', folder, error);
    }
    return Exit.ok;
  },
};
