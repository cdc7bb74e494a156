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

/** commander loads child_process for subcommands that are programs of their own, and we have none. */
const SPARED = { 'node:child_process': '', 'node:process': 'module.exports = process;' };
const withLighterCommander = {
  name: 'lighter-commander',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ importer, path: name }) =>
      name in SPARED && /node_modules.commander/.test(importer)
        ? { path: name, namespace: 'spared' }
        : undefined,
    );
    onLoad({ filter: /^/, namespace: 'spared' }, ({ path: name }) => ({ contents: SPARED[name] }));
  },
};

export const programOptions = {
  ...sharedOptions,
  format: 'cjs',
  minifyWhitespace: true,
  lineLimit: 160,
  // import() becomes require(), which spares a run the start of Node's ES module loader.
  supported: { 'dynamic-import': false },
  plugins: [withLighterCommander],
};
