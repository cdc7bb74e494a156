// Bundles the package's command line, in the form that bin/snmpkit.js explains.
import { isAscii } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { manifest, path, programOptions } from './bundle.js';

globalThis.snmpkitWaits = true;
const { SMALL_BUNDLES, MOST_BYTES } = (await import('../bin/snmpkit.js')).default;

/**
 * What few runs of a small bundle use is in a part, which a stand-in loads on first use. A part has its own
 * copy of all that it imports, but for the classes of errors. So it must share no other state with the bundle.
 */
const PARTS = {
  'parser.cjs': { './src/core/mib/smi/parser.ts': ['parseModules'] },
  'linker.cjs': {
    './src/core/mib/loaded.ts': ['LoadedMib'],
    './src/core/mib/module.ts': ['MibModule'],
    './src/core/mib/lint.ts': ['lintFile', 'formatProblem'],
  },
  'commander.cjs': { commander: ['Command', 'Option', 'Help', 'InvalidArgumentError'] },
  'chalk.cjs': { chalk: ['Chalk'] },
  'node:os': { 'node:os': ['homedir'] },
};
const ERRORS = path('src/core/errors.ts');

export function buildPrograms() {
  const small = [...new Set(Object.values(SMALL_BUNDLES))];
  const parts = Object.keys(PARTS).filter((name) => name.endsWith('.cjs'));
  return Promise.all([buildFull(), ...small.map(buildSmall), ...parts.map(buildPart)]);
}

function buildFull() {
  return buildBundle('full.cjs', { entryPoints: ['src/cli.ts'] }, []);
}

function buildSmall(name) {
  const withoutOtherCommands = ({ onResolve }) => {
    onResolve({ filter: /^\.\/(simulated|query-hosts)\.js$/ }, () => ({ external: true }));
    onResolve({ filter: /^\.\.\/[\w-]+\.js$/ }, ({ importer, path: file }) => {
      const isCommand = basename(importer) === 'registry.ts';
      return isCommand && SMALL_BUNDLES[basename(file, '.js')] !== name ? { external: true } : undefined;
    });
  };
  // translate always links.
  const parts = Object.keys(PARTS).filter((part) => name !== 'translate' || part !== 'linker.cjs');
  const options = { entryPoints: ['src/cli.ts'], minifyIdentifiers: true, minifySyntax: true };
  return buildBundle(`${name}.cjs`, options, [withoutOtherCommands, standIns(parts)]);
}

function buildPart(name) {
  const withSharedErrors = ({ onLoad }) =>
    onLoad({ filter: /errors\.ts$/ }, ({ path: file }) =>
      file === ERRORS
        ? { contents: 'export const { SnmpError, DecodeError, messageOf, systemCode } = $errors;' }
        : undefined,
    );
  const contents = Object.entries(PARTS[name]).map(
    ([entry, names]) => `export { ${names} } from '${entry}';`,
  );
  const options = {
    stdin: { contents: contents.join('\n'), resolveDir: path('') },
    minifyIdentifiers: true,
    minifySyntax: true,
    banner: { js: '(function (require, __dirname, $errors) { const module = {};' },
    footer: { js: 'return module.exports; })' },
  };
  return buildBundle(name, options, [
    withSharedErrors,
    standIns(name === 'linker.cjs' ? ['parser.cjs', 'node:os'] : []),
  ]);
}

function standIns(parts) {
  return ({ onResolve, onLoad }) => {
    onResolve({ filter: /^/, namespace: 'stand-in' }, ({ path: name }) =>
      name === ERRORS ? { path: name } : { external: true },
    );
    onLoad({ filter: /^/, namespace: 'stand-in' }, ({ pluginData: { part, names } }) => {
      const standIn = (name) => `export function ${name}(...args) {
        const real = require('${part}', { SnmpError, DecodeError, messageOf, systemCode }).${name};
        return new.target ? new real(...args) : real(...args);
      }`;
      const errors = `import { SnmpError, DecodeError, messageOf, systemCode } from ${JSON.stringify(ERRORS)};`;
      return { contents: [errors, ...names.map(standIn)].join('\n') };
    });
    for (const part of parts) {
      for (const [entry, names] of Object.entries(PARTS[part])) {
        const filter = new RegExp(entry.endsWith('.ts') ? `/${basename(entry, '.ts')}\\.js$` : `^${entry}$`);
        onResolve({ filter, namespace: 'file' }, () => ({
          path: entry,
          namespace: 'stand-in',
          pluginData: { part, names },
        }));
      }
    }
  };
}

async function buildBundle(name, options, setups) {
  const withBuiltInFiles = ({ onResolve }) =>
    onResolve({ filter: /\/builtin\.js$/ }, () => ({ path: path('src/core/mib/store/builtin-file.ts') }));
  const plugins = [withBuiltInFiles, ...setups].map((setup, at) => ({ name: `package-${at}`, setup }));
  const outfile = path(`dist/${name}`);
  await build({
    ...programOptions,
    banner: { js: '(function (require, __dirname) {' },
    footer: { js: '})' },
    ...options,
    outfile,
    // The others are large, and few runs use them.
    external: Object.keys(manifest.dependencies).filter((each) => !['commander', 'chalk'].includes(each)),
    plugins: [...programOptions.plugins, ...plugins],
  });
  const bytes = readFileSync(outfile);
  if (bytes.length >= MOST_BYTES) throw new Error(`${outfile} has outgrown the room in bin/snmpkit.js.`);
  if (!isAscii(bytes))
    throw new Error('A bundle must be ASCII: write other characters in regular expressions as \\uXXXX.');
}
