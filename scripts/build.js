// Builds dist/: the command line as CommonJS bundles, which src/launch.cts explains, and the library as an ES module.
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
  set: 'set',
  walk: 'walk',
  bulkwalk: 'walk',
  table: 'walk',
  translate: 'translate',
};

/** What few runs of a small bundle use, and that shares no state with it: a stand-in loads it on first use. */
const DEFERRED = [
  {
    filter: /\/smi\/parser\.js$/,
    file: 'parser.cjs',
    entry: 'src/core/mib/smi/parser.ts',
    name: 'parseModules',
  },
  { filter: /^chalk$/, file: 'chalk.cjs', entry: 'chalk', name: 'Chalk' },
  { filter: /^node:os$/, name: 'homedir' },
];

// V8 knows a source only by its length, so old bytecode must never meet a new bundle.
rmSync(path('dist'), { recursive: true, force: true });

await Promise.all([
  build({
    ...programOptions,
    entryPoints: ['src/launch.cts'],
    outfile: 'dist/launch.cjs',
    define: { SMALL_BUNDLES: JSON.stringify(SMALL_BUNDLES) },
  }),
  ...DEFERRED.filter(({ entry }) => entry).map(({ entry, file }) =>
    build({ ...programOptions, entryPoints: [entry], outfile: `dist/${file}` }),
  ),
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
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /^\.\/builtin\.js$/ }, () => ({ path: path('src/core/mib/store/builtin-file.ts') }));
    if (!isSmall) return;
    for (const { filter, file, name } of DEFERRED) {
      onResolve({ filter }, ({ path, namespace }) =>
        namespace === 'file'
          ? { path: file ? `./${file}` : path, namespace: 'deferred', pluginData: name }
          : undefined,
      );
    }
    onResolve({ filter: /^/, namespace: 'deferred' }, () => ({ external: true }));
    onLoad({ filter: /^/, namespace: 'deferred' }, ({ path, pluginData: name }) => ({
      contents: `export function ${name}(...args) {
        const { ${name}: real } = require('${path}');
        return new.target ? new real(...args) : real(...args);
      }`,
    }));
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
  const bytes = readFileSync(outfile);
  if (bytes.length >= 2 * 2 ** 20) throw new Error(`${outfile} has outgrown the room in src/launch.cts.`);
  if (!isAscii(bytes)) {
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
