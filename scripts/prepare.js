// npm runs this after `npm ci`, before `npm pack`, for an install from git, and for each `npx snmpkit` in a clone.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  statSync,
  unlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { manifest, path } from './bundle.js';
import { npm } from './npm.js';

if (process.env.npm_command !== 'exec' || isStale()) {
  // With -g or --omit=dev, npm leaves out what the build needs.
  if (!existsSync(path('node_modules/esbuild'))) {
    npm(['ci', '--include=dev', '--ignore-scripts', '--global=false'], path(''));
  }
  await import('./build.js');
}
undoLinkToTemporaryClone();

function isStale() {
  const changed = (name) => statSync(path(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const built = changed('dist/types/index.d.ts');
  return readdirSync(path('src'), { recursive: true }).some((name) => changed(`src/${name}`) > built);
}

/**
 * To prepare a git URL, npm installs in a temporary clone. With -g that makes the global package a link to
 * the clone. npm would then unpack through the link, and delete the clone with all that it had unpacked.
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix } = process.env;
  const clone = realpathSync(path(''));
  if (!prefix || !/[/\\]git-clone[^/\\]*$/.test(clone)) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', manifest.name);
  if (!existsSync(installed) || realpathSync(installed) !== clone) return;
  unlinkSync(installed);
  mkdirSync(installed);
  // The link took the place of a folder in which npm had already put the dependencies.
  for (const name of ['package.json', 'package-lock.json']) copyFileSync(path(name), join(installed, name));
  npm(['ci', '--omit=dev', '--ignore-scripts', '--global=false'], installed);
}
