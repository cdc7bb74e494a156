// A library of 1,600 modules, from a download with the shape of Cisco's: adding it, and what it then costs a run.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { COLUMNS, table } from './mib-text.js';
import { measureWithMemory, SNMPKIT, scratchFolder } from './process.js';
import { race } from './race.js';
import { megabytes, printTable } from './report.js';
import { startSnmpd, V2C } from './snmpd.js';

const MODULES = 1600;
const ROOT = '1.3.6.1.4.1.32473';

export async function library(): Promise<void> {
  const { archive, folder, bytes } = makeDownload();
  const env = { MIBS: undefined, XDG_DATA_HOME: scratchFolder() };
  const added = await measureWithMemory([...SNMPKIT, 'mib', 'add', archive], { env });
  if (!`${added.stdout}`.startsWith('Added 1,600 modules'))
    throw new Error(`mib add printed ${added.stdout}`);
  printTable(
    `mib add of ${MODULES} modules, each in SMIv1 and SMIv2: ${megabytes(bytes)} in nested archives`,
    [
      ['seconds', 'peak memory'],
      [added.seconds.toFixed(1), megabytes(added.peakMemory)],
    ],
  );

  const get = [...SNMPKIT, 'get', ...V2C, `127.0.0.1:${await startSnmpd()}`, 'sysName.0'];
  await race(
    'A get, with that library and without',
    [
      { name: 'no library', command: get, env: { MIBS: undefined } },
      { name: 'library', command: get, env },
    ],
    31,
  );

  const walk = [...SNMPKIT, 'walk', `sim:${makeRecording()}`, '.1'];
  await race(
    'A walk that meets 80 of its modules, which must print the same',
    [
      { name: 'library', command: walk, env },
      { name: '-m ALL, warm', command: [...walk, '-M', folder, '-mALL'] },
    ],
    5,
  );

  const runs = [
    ['find', 'benchModule77t2c3'],
    ['find', 'temperature'],
    ['find', 'measured', '--limit', '10'],
    ['find', 't1c6', `sim:${makeRecording()}`],
  ];
  const rows = [];
  for (const args of runs) {
    const { seconds, peakMemory } = await measureWithMemory([...SNMPKIT, ...args], { env });
    rows.push([args.slice(0, 2).join(' '), seconds.toFixed(2), megabytes(peakMemory)]);
  }
  printTable('Searches, of which the third matches every object', [['', 'seconds', 'peak memory'], ...rows]);
}

/** A zip of two tar.gz files, one with each module in SMIv2 and one in SMIv1, and other documents. */
export function makeDownload(): { archive: string; folder: string; bytes: number } {
  const top = scratchFolder();
  const zip = new AdmZip();
  let bytes = 0;
  for (const version of ['v1', 'v2']) {
    mkdirSync(join(top, version));
    writeFileSync(join(top, version, 'README'), 'These are the modules.\n');
    for (let number = 0; number < MODULES; number++) {
      const text = version === 'v2' ? moduleText(number) : asSmiV1(moduleText(number));
      writeFileSync(join(top, version, `BENCH-${number}-MIB${version === 'v1' ? '-V1SMI' : ''}.my`), text);
      bytes += text.length;
    }
    zip.addFile(
      `mibs/${version}.tar.gz`,
      execFileSync('tar', ['czf', '-', version], { cwd: top, maxBuffer: 2 ** 28 }),
    );
  }
  zip.addFile('mibs/guide.pdf', Buffer.from('%PDF-1.4\n'));
  writeFileSync(join(top, 'mibs.zip'), zip.toBuffer());
  return { archive: join(top, 'mibs.zip'), folder: join(top, 'v2'), bytes };
}

/** Module 0 has the root. The others hang side by side below it, and every tenth spells out the way from iso. */
function moduleText(number: number): string {
  const identity = (name: string, oid: string): string =>
    `${name} MODULE-IDENTITY LAST-UPDATED "202001010000Z" ORGANIZATION "" CONTACT-INFO "" DESCRIPTION "" ::= { ${oid} }\n`;
  const opening = `BENCH-${number}-MIB DEFINITIONS ::= BEGIN\nIMPORTS enterprises FROM SNMPv2-SMI`;
  if (number === 0)
    return `${opening};\n${identity('bench', 'enterprises 32473')}Level ::= INTEGER { low(1), normal(2), high(3) }\nEND\n`;
  const parent =
    number % 10 === 0 ? 'iso org(3) dod(6) internet(1) private(4) enterprises(1) bench(32473)' : 'bench';
  const tables = Array.from({ length: 1 + (number % 15) }, (_, at) => table(`benchModule${number}`, at + 1));
  return `${opening} bench, Level FROM BENCH-0-MIB;\n${identity(`benchModule${number}`, `${parent} ${number}`)}${tables.join('')}END\n`;
}

function asSmiV1(text: string): string {
  return text
    .replace('SNMPv2-SMI', 'RFC1155-SMI')
    .replace(/MODULE-IDENTITY.*::=/, 'OBJECT IDENTIFIER ::=')
    .replaceAll('MAX-ACCESS', 'ACCESS')
    .replaceAll(' current', ' mandatory');
}

function makeRecording(): string {
  const lines = [];
  for (let number = 1; number < MODULES; number += 20) {
    for (let column = 1; column <= COLUMNS; column += 5) {
      for (let row = 1; row <= 50; row++) lines.push(`${ROOT}.${number}.1.1.${column}.${row}|2|${row}\n`);
    }
  }
  const path = join(scratchFolder(), 'device.snmprec');
  writeFileSync(path, lines.join(''));
  return path;
}
