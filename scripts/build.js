// Builds dist/: the command line as one CommonJS file with its bytecode, which starts fastest, and the
// library as an ES module.
import { isAscii } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { manifest, path, programOptions, sharedOptions } from './bundle.js';

// V8 knows its source only by the length, so old bytecode must never meet a new bundle.
rmSync(path('dist/program.bytecode'), { force: true });

await Promise.all([
  build({
    ...programOptions,
    entryPoints: { program: 'src/cli.ts', launch: 'src/launch.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    // The others are large, and few runs use them.
    external: Object.keys(manifest.dependencies).filter((name) => !['commander', 'chalk'].includes(name)),
  }),
  build({
    ...sharedOptions,
    entryPoints: ['src/index.ts'],
    outfile: 'dist/index.js',
    format: 'esm',
    packages: 'external',
  }),
]);

if (!isAscii(readFileSync(path('dist/program.cjs')))) {
  throw new Error('The bundle must be ASCII: write other characters in regular expressions as \\uXXXX.');
}

// Bytecode holds the functions that have run, so it is saved after a typical command.
const saveBytecode = `const { script, bytecodePath } = require(process.argv[1]);
  process.on('exit', () => require('node:fs').writeFileSync(bytecodePath, script.createCachedData()));`;
const typical = ['get', '-v2c', '-c', 'public', 'sim:demo', 'sysName.0', 'ifDescr.1'];
execFileSync(process.execPath, ['-e', saveBytecode, path('dist/launch.cjs'), ...typical], {
  env: { SNMPCONFPATH: '', MIBDIRS: '' },
  stdio: ['ignore', 'ignore', 'inherit'],
});

execFileSync(process.execPath, [path('bin/snmpkit.js'), 'man', path('dist/man')], { stdio: 'inherit' });

if (!process.argv.includes('--no-types')) {
  const tsc = path('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { cwd: path(''), stdio: 'inherit' });
}
