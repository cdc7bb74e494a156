// How the command line is bundled, for the package and for the single binary alike.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the project. */
export const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
export const manifest = JSON.parse(readFileSync(path('package.json'), 'utf8'));

export const sharedOptions = {
  absWorkingDir: path(''),
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  define: { SNMPKIT_VERSION: JSON.stringify(manifest.version) },
};

export const programOptions = {
  ...sharedOptions,
  format: 'cjs',
  minify: true,
  lineLimit: 160,
  // import() becomes require(), which spares a run the start of Node's ES module loader.
  supported: { 'dynamic-import': false },
};
