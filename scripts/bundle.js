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

/** commander loads child_process for subcommands that are programs of their own. We have none. */
const withoutChildProcess = {
  name: 'commander-without-child-process',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /node_modules.commander/.test(importer) ? { path: 'nothing', namespace: 'empty' } : undefined,
    );
    onLoad({ filter: /^/, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

export const programOptions = {
  ...sharedOptions,
  format: 'cjs',
  minifyWhitespace: true,
  lineLimit: 160,
  // import() becomes require(), which spares a run the start of Node's ES module loader.
  supported: { 'dynamic-import': false },
  plugins: [withoutChildProcess],
};
