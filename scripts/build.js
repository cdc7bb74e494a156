// Builds dist/: the command line as CommonJS bundles, which src/launch.ts explains, and the library as an ES module.
import { isAscii } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { tsImport } from 'tsx/esm/api';
import { manifest, path, programOptions, sharedOptions } from './bundle.js';

const SMALL_BUNDLES = {
  get: 'get',
  getnext: 'get',
  bulkget: 'get',
  set: 'get',
  walk: 'walk',
  bulkwalk: 'walk',
  table: 'walk',
  translate: 'translate',
};

// V8 knows a source only by its length, so old bytecode must never meet a new bundle.
rmSync(path('dist'), { recursive: true, force: true });

await Promise.all([
  build({
    ...programOptions,
    entryPoints: ['src/launch.ts'],
    outfile: 'dist/launch.cjs',
    define: { SMALL_BUNDLES: JSON.stringify(SMALL_BUNDLES) },
  }),
  ...['full', ...new Set(Object.values(SMALL_BUNDLES))].map(buildProgram),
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

async function buildProgram(name) {
  const isSmall = name !== 'full';
  const setup = ({ onResolve }) => {
    onResolve({ filter: /^\.\/builtin\.js$/ }, () => ({ path: path('src/core/mib/store/builtin-file.ts') }));
    if (!isSmall) return;
    onResolve({ filter: /^\.\/(simulated|query-hosts)\.js$/ }, () => ({ external: true }));
    onResolve({ filter: /^\.\.\/[\w-]+\.js$/ }, ({ importer, path: file }) => {
      const isCommand = basename(importer) === 'registry.ts';
      return isCommand && SMALL_BUNDLES[basename(file, '.js')] !== name ? { external: true } : undefined;
    });
  };
  const outfile = path(`dist/${name}.cjs`);
  await build({
    ...programOptions,
    entryPoints: ['src/cli.ts'],
    outfile,
    banner: { js: '(function (require, __dirname) {' },
    footer: { js: '})' },
    minifyIdentifiers: isSmall,
    minifySyntax: isSmall,
    // The others are large, and few runs use them.
    external: Object.keys(manifest.dependencies).filter((each) => !['commander', 'chalk'].includes(each)),
    plugins: [...programOptions.plugins, { name: 'package', setup }],
  });
  if (!isAscii(readFileSync(outfile))) {
    throw new Error('A bundle must be ASCII: write other characters in regular expressions as \\uXXXX.');
  }
}

async function writeBuiltInModules() {
  const load = (name) => tsImport(`../src/core/mib/store/${name}.ts`, import.meta.url);
  const [{ builtInModules }, { BUILT_IN_FILE, encodeBuiltInFile }] = await Promise.all(
    ['builtin', 'builtin-file'].map(load),
  );
  writeFileSync(path(`dist/${BUILT_IN_FILE}`), encodeBuiltInFile(builtInModules()));
}

function runNode(...args) {
  execFileSync(process.execPath, args, { cwd: path(''), stdio: 'inherit' });
}
