// Builds dist/: the command line as one CommonJS bundle with its bytecode, and the library as an ES module.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { manifest, path, programOptions, sharedOptions } from './bundle.js';

rmSync(path('dist'), { recursive: true, force: true });

await Promise.all([
  build({
    ...programOptions,
    entryPoints: ['src/main.ts'],
    outfile: 'dist/main.js',
    // bin/bundle.js calls this function.
    banner: { js: '(function (require) {' },
    footer: { js: '})' },
    external: Object.keys(manifest.dependencies).filter((each) => !['commander', 'chalk'].includes(each)),
  }),
  build({
    ...sharedOptions,
    entryPoints: ['src/index.ts'],
    outfile: 'dist/index.js',
    format: 'esm',
    packages: 'external',
  }),
]);
saveBytecode();
runNode('bin/snmpkit.js', 'man', 'dist/man');
if (!process.argv.includes('--no-types'))
  runNode('node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json');

function runNode(...args) {
  execFileSync(process.execPath, args, { cwd: path(''), stdio: 'inherit' });
}

/** Of a typical short run, with none of this machine's settings. */
function saveBytecode() {
  execFileSync(process.execPath, ['scripts/bytecode.js', 'get', '-c', 'public', 'sim:demo', 'sysName.0'], {
    cwd: path(''),
    env: { ...process.env, SNMPCONFPATH: '', MIBDIRS: '', MIBS: undefined, NODE_OPTIONS: undefined },
  });
}
