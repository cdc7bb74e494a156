// What the builds of the two binaries share. Both write into release/.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { path } from './bundle.js';

export const HOST = `${{ darwin: 'macos', win32: 'win' }[process.platform] ?? process.platform}-${process.arch}`;
export const TOOLS = path('tools/binary');

/** Those that the command line names, or else this machine's. */
export function chooseTargets(known) {
  const asked = process.argv.slice(2);
  const targets = asked.includes('all') ? known : asked.length > 0 ? asked : [HOST];
  const unknown = [HOST, ...targets].find((target) => !known.includes(target));
  if (!unknown) return targets;
  console.error(`There is no target ${unknown}. The targets are: ${known.join(', ')}, all`);
  process.exit(1);
}

export function programFile(name, target) {
  return target.startsWith('win') ? `${name}.exe` : name;
}

/** A packer may report success and leave a bare runtime. */
export function tryOut(binary, target) {
  if (target !== HOST) return console.log(`${binary}: built, and not run, as it is for another machine`);
  const output = execFileSync(binary, [
    'get',
    '-u',
    'me',
    '-A',
    'a passphrase',
    'sim:demo',
    '1.3.6.1.2.1.1.5.0',
  ]);
  if (!output.includes('demo-switch')) throw new Error(`${binary} is not snmpkit`);
  console.log(`${binary}: built, and run`);
}

/** A binary holds other people's code, whose licences must go with it. `inputs` are the bundle's source files. */
export function writeLicenses(file, inputs, runtimeNotices) {
  const packages = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const notices = ['', ...new Set(packages)].map(path).map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const text = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version}\n\n${text ? readFileSync(join(folder, text), 'utf8') : license}`;
  });
  writeFileSync(path(`release/${file}`), [...notices, ...runtimeNotices].join(`\n${'-'.repeat(80)}\n`));
}

export function writeChecksums() {
  const sum = (name) =>
    createHash('sha256')
      .update(readFileSync(path(`release/${name}`)))
      .digest('hex');
  const names = readdirSync(path('release')).filter((name) => name.startsWith('snmpkit'));
  writeFileSync(path('release/SHA256SUMS'), names.map((name) => `${sum(name)}  ${name}\n`).join(''));
}
