// Builds dist/: the command line as one CommonJS bundle with its bytecode, and the library in each module format.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { manifest, path, programOptions, sharedOptions } from './bundle.js';
import { buildLibrary } from './library.js';

const NO_SETTINGS = { SNMPCONFPATH: '', MIBDIRS: '', MIBS: undefined, NODE_OPTIONS: undefined };
/** The registry of enterprises is larger than the program, so it is a file apart that few runs read. */
const registryApart = {
  name: 'registry-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/registry\.generated\.js$/ }, () => ({
      // The same path from bin/, whose `require` the command line uses, and from dist/.
      path: '../dist/enterprises.cjs',
      external: true,
    })),
};

rmSync(path('dist'), { recursive: true, force: true });

const [program] = await Promise.all([
  build({
    ...programOptions,
    entryPoints: ['src/main.ts'],
    external: Object.keys(manifest.dependencies).filter(
      (each) => !['commander', 'chalk', 'string-width'].includes(each),
    ),
    write: false,
    plugins: [registryApart],
  }),
  buildLibrary({ plugins: [registryApart] }),
  build({
    ...sharedOptions,
    entryPoints: ['src/core/enterprises/registry.generated.ts'],
    outfile: 'dist/enterprises.cjs',
    format: 'cjs',
  }),
]);
// bin/bundle.js reads this as ASCII, and calls the function.
writeFileSync(path('dist/main.js'), `(function (require) {\n${toAscii(program.outputFiles[0].text)}})`);
runNode(['scripts/bytecode.js'], { env: { ...process.env, ...NO_SETTINGS }, stdio: 'pipe' });
runNode(['bin/snmpkit.js', 'man', 'dist/man']);
if (!process.argv.includes('--no-types'))
  runNode(['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json']);

/** esbuild escapes other characters everywhere but in regular expressions. */
function toAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function runNode(args, options) {
  execFileSync(process.execPath, args, { cwd: path(''), stdio: 'inherit', ...options });
}
