// Builds dist/: the command line as CommonJS bundles, and the library as an ES module.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { tsImport } from 'tsx/esm/api';
import { path, sharedOptions } from './bundle.js';
import { buildPrograms } from './programs.js';

// V8 knows a source only by its length, so old bytecode must never meet a new bundle.
rmSync(path('dist'), { recursive: true, force: true });

await Promise.all([
  buildPrograms(),
  build({
    ...sharedOptions,
    entryPoints: ['src/index.ts'],
    outfile: 'dist/index.js',
    format: 'esm',
    packages: 'external',
  }),
]);
await writeBuiltInModules();
await import('./bytecode.js');
runNode('bin/snmpkit.js', 'man', 'dist/man');
if (!process.argv.includes('--no-types'))
  runNode('node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json');

async function writeBuiltInModules() {
  const load = (name) => tsImport(`../src/core/mib/store/${name}.ts`, import.meta.url);
  const [{ builtInModules }, { BUILT_IN_FILE, PRELINKED_FILE, encodeBuiltInFile }, { encodeTrees }] =
    await Promise.all(['builtin', 'builtin-file', 'store-trees'].map(load));
  writeFileSync(path(`dist/${BUILT_IN_FILE}`), encodeBuiltInFile(builtInModules()));
  writeFileSync(path(`dist/${PRELINKED_FILE}`), encodeTrees());
}

function runNode(...args) {
  execFileSync(process.execPath, args, { cwd: path(''), stdio: 'inherit' });
}
