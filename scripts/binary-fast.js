// Compiles the fast binary with Bun: `node scripts/binary-fast.js [TARGET...|all]`, for this machine unless told.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { path, sharedOptions } from './bundle.js';
import { npm } from './npm.js';
import { chooseTargets, HOST, programFile, TOOLS, tryOut, writeChecksums, writeLicenses } from './release.js';

const BUN_VERSION = '1.5.0';
/** Bun's name for each target, which is also that of its makers' npm package. */
const TARGETS = {
  'linux-x64': 'bun-linux-x64',
  'linux-arm64': 'bun-linux-aarch64',
  'linux-x64-musl': 'bun-linux-x64-musl',
  'linux-arm64-musl': 'bun-linux-aarch64-musl',
  'macos-arm64': 'bun-darwin-aarch64',
  'macos-x64': 'bun-darwin-x64',
  'win-x64': 'bun-windows-x64',
};
/** By default a Bun program takes settings, and even code to run first, from files in the current folder. */
const NO_AUTOLOAD = ['dotenv', 'bunfig', 'tsconfig', 'package-json'].map(
  (file) => `--no-compile-autoload-${file}`,
);
const METAFILE = join(TOOLS, 'work', 'fast-inputs.json');

const targets = chooseTargets(Object.keys(TARGETS));
const bun = process.env.BUN || fetchBun(HOST);
mkdirSync(path('release'), { recursive: true });
for (const target of targets) compile(target);
writeLicenses(
  'LICENSES-fast.txt',
  Object.keys(JSON.parse(readFileSync(METAFILE, 'utf8')).inputs),
  bunNotices(),
);
writeChecksums();

function compile(target) {
  const output = path(`release/${programFile(`snmpkit-fast-${target}`, target)}`);
  const forAnother =
    target === HOST ? [] : [`--target=${TARGETS[target]}`, `--compile-executable-path=${fetchBun(target)}`];
  runBun([
    ...['build', 'src/main.ts', '--compile', '--bytecode', '--format=esm', '--splitting', '--minify'],
    ...NO_AUTOLOAD,
    ...Object.entries(sharedOptions.define).map(([name, value]) => `--define=${name}=${value}`),
    ...forAnother,
    `--metafile=${METAFILE}`,
    `--outfile=${output}`,
  ]);
  tryOut(output, target);
}

/** Installs it apart from the project's own packages, once. */
function fetchBun(target) {
  const name = `@oven/${TARGETS[target]}`;
  const prefix = join(TOOLS, 'work', `${TARGETS[target]}-${BUN_VERSION}`);
  // Without --force, npm refuses a package for another system.
  if (!existsSync(join(prefix, 'package-lock.json')))
    npm(['install', '--prefix', prefix, '--force', '--ignore-scripts', `${name}@${BUN_VERSION}`]);
  return join(prefix, 'node_modules', name, 'bin', programFile('bun', target));
}

function runBun(args) {
  return execFileSync(bun, args, { cwd: path(''), encoding: 'utf8', stdio: 'pipe' });
}

function bunNotices() {
  const versions = JSON.parse(runBun(['--print', 'JSON.stringify(process.versions)']));
  const [notice, license] = ['bun-notice.txt', 'LGPL-2.1.txt'].map((file) =>
    readFileSync(join(TOOLS, file), 'utf8'),
  );
  return [notice.replaceAll('{version}', versions.bun).replace('{webkit}', versions.webkit), license];
}
