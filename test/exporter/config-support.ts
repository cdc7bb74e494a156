import { join, resolve } from 'node:path';
import { type ExporterConfigOptions, loadExporterConfig } from '../../src/config/exporter/load.js';
import { loadMibs } from '../../src/core/mib/load.js';
import { folder } from '../support/run.js';

export const MIBS = resolve('test/exporter/mibs');
export const PLANT = '1.3.6.1.4.1.32473.18';

/** Loads these files in their order. Messages name them without their folder. */
export function load(
  files: string | Record<string, string | Uint8Array>,
  options: ExporterConfigOptions = {},
) {
  const named = typeof files === 'string' ? { 'a.yml': files } : files;
  const home = folder(named);
  const warnings: string[] = [];
  const relative = (text: string) => text.replaceAll(`${home}/`, '');
  try {
    const config = loadExporterConfig(
      Object.keys(named).map((name) => join(home, name)),
      {
        openMibs: (settings) => loadMibs({ ...settings, folders: [MIBS], cache: false }),
        warn: (line) => warnings.push(relative(line)),
        ...options,
      },
    );
    return { ...config, warnings };
  } catch (error) {
    (error as Error).message = relative((error as Error).message);
    throw error;
  }
}

export const dotted = (oids: readonly (readonly number[])[]) => oids.map((oid) => oid.join('.'));
