// MIB files: parsing them cold, what they add to a run once they are cached, and a large library.
// BENCH_MIBS names a folder of real modules to use in place of the 325 generated ones, and BENCH_NAME a name in it.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseModules } from '../src/core/mib/smi/parser.js';
import { listFolder, readMibText } from '../src/core/mib/store/mib-file.js';
import { pack } from '../src/core/mib/tree/packed.js';
import { library } from './support/mib-library.js';
import { table } from './support/mib-text.js';
import { measure, SNMPKIT, scratchFolder, tool } from './support/process.js';
import { race } from './support/race.js';
import { median, printTable } from './support/report.js';

const TABLES = 8;
const ROUNDS = 9;

export async function run(): Promise<void> {
  const folder = process.env.BENCH_MIBS ?? generate(325);
  const name = process.env.BENCH_NAME ?? 'BENCH-7-MIB::m7t1c2';
  const thousand = generate(1000);
  // A file is not cached within a tick of its last change, which is 2 s on some file systems.
  await setTimeout(2000);
  await cold(folder, name);
  await warm(thousand);
  const args = ['-M', folder, '-mALL', '-On', name];
  await race(
    `A name from ${listFolder(folder).length} MIB files, warm`,
    [
      { name: 'snmpkit translate', command: [...SNMPKIT, 'translate', ...args] },
      { name: 'snmptranslate', command: [tool('snmptranslate'), ...args] },
    ],
    ROUNDS,
  );
  await library();
}

async function cold(folder: string, name: string): Promise<void> {
  const files = listFolder(folder).map((file) => join(folder, file));
  const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  const started = performance.now();
  const modules = files.flatMap((file) => parseModules(readMibText(file)).map(pack));
  const parsing = (performance.now() - started) / 1000;
  if (modules.length === 0) throw new Error(`${folder} holds no module`);
  const runs = [];
  for (let round = 0; round < 3; round++) {
    const command = [...SNMPKIT, 'translate', '-M', folder, '-mALL', name];
    runs.push((await measure(command, { env: { XDG_CACHE_HOME: scratchFolder() } })).seconds);
  }
  const row = (title: string, seconds: number): string[] => [
    title,
    seconds.toFixed(3),
    (megabytes / seconds).toFixed(1),
  ];
  printTable(`${modules.length} modules, ${megabytes.toFixed(1)} MB, cold`, [
    ['', 'seconds', 'MB/s'],
    row('read and parse, first pass', parsing),
    row('a whole run, which also fills the cache', median(runs)),
  ]);
}

async function warm(folder: string): Promise<void> {
  const cases = [
    ['no module', '-m', ':', '.1.3.6.1.2.1.1.3.0'],
    ['built-in modules', 'sysUpTime.0'],
    ['1,000 files in the path', '-M', folder, 'sysUpTime.0'],
    ['1,000 files loaded', '-M', folder, '-mALL', 'sysUpTime.0'],
  ];
  const times = cases.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [at, [title, ...args]] of cases.entries()) {
      const command = [...SNMPKIT, 'translate', '-On', ...args];
      const { seconds, stdout } = await measure(command, { env: { MIBS: undefined } });
      if (`${stdout}` !== '.1.3.6.1.2.1.1.3.0\n') throw new Error(`${title}: printed ${stdout}`);
      if (round > 0) times[at]!.push(seconds * 1000);
    }
  }
  const medians = times.map(median);
  printTable('What MIBs add to a run, warm', [
    ['', 'ms', 'added'],
    ...medians.map((time, at) => [cases[at]![0]!, time.toFixed(1), (time - medians[0]!).toFixed(1)]),
  ]);
}

/** Modules of about the size and the mix of a vendor's, and the root that they share. */
function generate(count: number): string {
  const folder = scratchFolder();
  const root =
    'bench OBJECT IDENTIFIER ::= { iso org(3) dod(6) internet(1) private(4) enterprises(1) 32473 }';
  const level = 'Level ::= INTEGER { low(1), normal(2), high(3) }';
  writeFileSync(join(folder, 'BENCH-SMI.txt'), `BENCH-SMI DEFINITIONS ::= BEGIN\n${root}\n${level}\nEND\n`);
  for (let number = 1; number < count; number++) {
    const tables = Array.from({ length: TABLES }, (_, at) => table(`m${number}`, at + 1));
    writeFileSync(
      join(folder, `BENCH-${number}-MIB.txt`),
      `BENCH-${number}-MIB DEFINITIONS ::= BEGIN\nIMPORTS bench, Level FROM BENCH-SMI;\n` +
        `m${number} OBJECT IDENTIFIER ::= { bench ${number} }\n${tables.join('')}END\n`,
    );
  }
  return folder;
}
