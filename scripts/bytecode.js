// Saves each bundle's bytecode. V8 keeps the functions that have run, so typical commands run first.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { tsImport } from 'tsx/esm/api';
import { Agent, ObjectTree, serveAgent } from '../dist/index.js';
import { path } from './bundle.js';

const { USUAL_RUN } = await tsImport('../src/commands/program/tune-engine.ts', import.meta.url);
// A walk sets flags, and V8 refuses bytecode that was saved under other flags.
const RUN_AND_SAVE = `globalThis.snmpkitWaits = true;
  const { scripts, launch } = require(process.argv[1]);
  process.on('exit', () => {
    require('node:v8').setFlagsFromString('${USUAL_RUN}');
    for (const [path, script] of scripts) require('node:fs').writeFileSync(path, script.createCachedData());
  });
  launch();`;

const home = mkdtempSync(join(tmpdir(), 'snmpkit-build-'));
const mibs = join(home, 'mibs');
mkdirSync(mibs);
writeFileSync(
  join(mibs, 'a'),
  'A-MIB DEFINITIONS ::= BEGIN a OBJECT IDENTIFIER ::= { iso 3 6 1 4 1 32473 } END',
);
const env = {
  HOME: home,
  LOCALAPPDATA: home,
  SystemRoot: process.env.SystemRoot,
  SNMPCONFPATH: home,
  MIBDIRS: mibs,
};
const node = (...args) => promisify(execFile)(process.execPath, args, { env });

const secret = { passphrase: 'for the build' };
const user = { name: 'build', auth: { protocol: 'SHA', ...secret }, priv: { protocol: 'AES', ...secret } };
const v3 = [
  '-v3',
  '-lauthPriv',
  '-u',
  user.name,
  '-a',
  'SHA',
  '-A',
  secret.passphrase,
  '-x',
  'AES',
  '-X',
  secret.passphrase,
];
const table = {
  rows: () => Array.from({ length: 400 }, (_, row) => row + 1),
  index: (row) => row,
  columns: {
    1: { get: (value) => ({ type: 'Integer', value }) },
    2: { get: () => ({ type: 'OctetString', value: Buffer.from('port') }), set() {} },
    10: { get: (value) => ({ type: 'Counter32', value }) },
  },
};
// One that a MIB describes, and one that none does.
const objects = new ObjectTree().table('1.3.6.1.2.1.2.2.1', table).table('1.3.6.1.4.1.32473.1.1', table);

let server;
try {
  server = await serveAgent(
    new Agent({ objects, communities: [{ name: 'public', write: true }], users: [user] }),
    '127.0.0.1:0',
  );
  // These fill the cache, so that what only a first run needs stays out.
  await node(path('bin/snmpkit.js'), 'translate', 'A-MIB::a');
  await node(path('bin/snmpkit.js'), 'get', '-c', 'public', server.address, 'ifDescr.1');
  for (const command of [
    [
      'get',
      '-v2c',
      '-c',
      'public',
      server.address,
      'ifDescr.1',
      '1.3.6.1.2.1.2.2.1.1.1',
      '1.3.6.1.4.1.32473.1.1.2.1',
    ],
    ['get', '--json', '-m+A-MIB', '-v2c', '-c', 'public', server.address, 'ifDescr.1', 'A-MIB::a.1.1.2.1'],
    ['set', '-v2c', '-c', 'public', server.address, 'ifDescr.1', 's', 'port'],
    ['bulkwalk', ...v3, '-On', server.address, '1.3.6.1'],
    ['translate', '-mALL', 'A-MIB::a'],
    ['trap-send', '-v2c', '-c', 'public', server.address, '0', 'linkUp'],
  ]) {
    await node('-e', RUN_AND_SAVE, path('bin/snmpkit.js'), ...command);
  }
} catch (error) {
  console.warn(`snmpkit works, but will start more slowly: ${error.message}`);
} finally {
  await server?.close();
  rmSync(home, { recursive: true, force: true });
}
