// Builds dist/: the command line as one CommonJS file with its bytecode, which starts fastest, and the
// library as an ES module.
import { isAscii } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const { version, dependencies } = JSON.parse(readFileSync(path('package.json'), 'utf8'));
const shared = {
  absWorkingDir: path(''),
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  define: { SNMPKIT_VERSION: JSON.stringify(version) },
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

// V8 knows its source only by the length, so old bytecode must never meet a new bundle.
rmSync(path('dist/program.bytecode'), { force: true });

await Promise.all([
  build({
    ...shared,
    entryPoints: { program: 'src/cli.ts', launch: 'src/launch.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    minifyWhitespace: true,
    lineLimit: 160,
    // import() becomes require(), which spares a run the start of Node's ES module loader.
    supported: { 'dynamic-import': false },
    // These are large, and few runs use them.
    external: Object.keys(dependencies).filter((name) => !['commander', 'chalk'].includes(name)),
    plugins: [withoutChildProcess],
  }),
  build({ ...shared, entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm' }),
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
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  const tsc = path('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, ...flags], { cwd: path(''), stdio: 'inherit' });
}
