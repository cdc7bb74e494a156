import { truncateSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadMibs } from '../../src/core/mib/load.js';
import { findRecordings } from '../../src/core/recording/folder.js';
import {
  Agent,
  compareOids,
  connectAgent,
  loadRecording,
  openSession,
  parseOid,
  parseRecording,
  SnmpError,
} from '../../src/index.js';
import { folder } from '../support/run.js';
import { E, linesOf, OBJECTS } from './support.js';

const communities = [{ name: 'c', write: true }];
const open = (objects) =>
  openSession({ agent: connectAgent(new Agent({ objects, communities })), community: 'c' });

describe('.snmprec', () => {
  it('takes comments, hex, escapes and any order, and the later of two lines', () => {
    const lines = [
      '# a device',
      `${E}.10|4|a|b`,
      '',
      `.${E}.9|4e|a\\tb\\x00\\\\`,
      `${E}.8|64x|C0000201`,
      `${E}.7|64|J}M}`,
      `${E}.6|2|1`,
      `${E}.6|2|-2`,
      `${E}.5|129|`,
    ];
    expect(linesOf(lines.join('\n'))).toEqual([
      `${E}.6|2|-2`,
      `${E}.7|64|74.125.77.125`,
      `${E}.8|64|192.0.2.1`,
      `${E}.9|4x|610962005c`,
      `${E}.10|4|a|b`,
    ]);
  });

  it('keeps bytes that are no UTF-8, and those of a faulty encoding', () => {
    const faulty = [`${E}.2|65x|c8`, `${E}.3|64x|`, `${E}.4|99x|01`];
    const file = Buffer.from([`${E}.1|4|\xe9\xa0`, ...faulty].join('\n'), 'latin1');
    const warnings: string[] = [];
    expect(linesOf(file, { onWarning: (text) => warnings.push(text) })).toEqual([
      `${E}.1|4x|e9a0`,
      ...faulty,
    ]);
    expect(warnings).toEqual([expect.stringContaining('line 1: this is not UTF-8')]);
  });

  const text = `${E}.1|4|Zürich\n${E}.2|2|5\n`;
  it.each([
    ['a BOM', `\ufeff${text}`],
    ['gzip', gzipSync(text)],
    ['gzip around UTF-16', gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le'))],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['mixed line ends', text.replace('\n', '\r\n')],
    ['blanks after every line', text.replaceAll('\n', '  \n')],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no BOM', Buffer.from(text, 'utf16le').swap16()],
  ])('reads a file with %s', (_, content) => {
    expect(linesOf(content)).toEqual([`${E}.1|4x|5ac3bc72696368`, `${E}.2|2|5`]);
  });

  it.each([
    ['nonsense', '"nonsense" is not OID|TAG|VALUE'],
    ['1.3.x|2|1', '"1.3.x" is not a numeric OID'],
    ['1.40.1|2|1', 'the second number of the OID 1.40.1 is above 39'],
    ['3.1|2|1', 'the OID 3.1 does not start with 0, 1 or 2'],
    ['1.3|3000|1', '"3000" is not the tag of a type'],
    ['1.3|2|', '"" is not a whole number'],
    ['1.3|65|-1', 'the type Counter32 cannot hold -1'],
    ['1.3|70|18446744073709551616', 'the type Counter64 cannot hold 18446744073709551616'],
    ['1.3|64|1.2.3.256', 'the type IpAddress cannot hold 1.2.3.256'],
    ['1.3|4x|abc', '"abc" is not pairs of hex digits'],
    ['1.3|4:sql|t', 'the variation "sql" is not supported'],
    ['1.3|4:numeric|rate=1', 'the numeric variation needs the tag'],
    ['1.3|2:numeric|speed=1', '"speed=1" sets none of min, max'],
    ['1.3|2:numeric|function=constructor', '"constructor" is not a function'],
    ['1.3|2:writecache|', 'the variation needs value='],
    ['1.3|2:error|value=1,status=bad', '"bad" is not an SNMP error'],
    ['1.3|2:error|value=1,op=walk', 'op is get, set or any'],
    ['1.3|4:subprocess|echo 1', 'the variation "subprocess" is not supported'],
  ])('reports %s with its line', (line, problem) => {
    expect(() => linesOf(`# first\n${E}.1|2|1\n${line}\n`)).toThrow(`the recording, line 3: ${problem}`);
  });

  it('lists ten bad lines at most, or reads past all of them', () => {
    const file = `${'bad\n'.repeat(20)}${E}.1|2|1`;
    expect(() => linesOf(file)).toThrow(/line 10: .*\nFurther lines are not listed\.$/);
    const bad: Error[] = [];
    expect(linesOf(file, { onBadLine: (error) => bad.push(error) })).toEqual([`${E}.1|2|1`]);
    expect(bad).toHaveLength(20);
  });

  it('gives up on a file that starts with 10,000 bad lines', () => {
    let bad = 0;
    const file = `${'1.3|2|x\n'.repeat(20_000)}${E}.1|2|1`;
    expect(() => linesOf(file, { onBadLine: () => bad++ })).toThrow('line 1: "x"');
    expect(bad).toBe(10_000);
  });

  it('tells of a value that a later line replaces', () => {
    const warnings: string[] = [];
    const lines = ['3|2|1', '2|4|a', '1|2|1', '2|4|b', '1|2|2', '3|2|1'].map((line) => `${E}.${line}`);
    linesOf(lines.join('\n'), { onWarning: (text) => warnings.push(text) });
    expect(warnings).toEqual([expect.stringMatching(/line 2: a later line .* 1 more$/)]);
  });

  it('refuses a binary file, one with no objects, and one past 1 GiB', () => {
    expect(() => linesOf(Buffer.from('7f454c4602010100', 'hex'))).toThrow('is not text');
    expect(() => linesOf('# nothing\n')).toThrow('holds no objects');
    const path = join(folder({ big: '' }), 'big');
    truncateSync(path, 2 ** 30 + 1);
    expect(() => loadRecording(path)).toThrow('larger than the limit of 1024 MiB');
  });
});

it('finds compressed recordings in a folder, and prefers a plain copy', () => {
  const packed = gzipSync(`.${E}.1.0 fan tray\n`);
  const files = { 'a.walk.gz': packed, 'b.gz': packed, 'c.walk': '', 'c.walk.gz': packed };
  const found = findRecordings(
    folder({ ...files, 'old.log.gz': gzipSync('notes'), 'd.gz': packed.subarray(0, 20) }),
  );
  expect([...found].map(([name, path]) => `${name} ${basename(path)}`)).toEqual([
    'a a.walk.gz',
    'b b.gz',
    'c c.walk',
  ]);
});

describe('variations', () => {
  it.each([
    ['67:numeric|rate=100,initial=5', [5, 205, 1005]],
    ['66:numeric|rate=10,max=50', [0, 20, 50]],
    ['66:numeric|rate=10,max=50,wrap=0', [0, 20, 50]],
    ['65:numeric|initial=4294967290,wrap=1', [4294967290, 4294967292, 4]],
    ['2:numeric|function=cos,scale=100,min=-100,initial=0', [100, -41, -83]],
    ['66:numeric|function=pow%<time>%2,offset=1', [1, 5, 101]],
    ['65:numeric|cumulative=1,scale=0,offset=3', [0, 6, 30]],
    ['70:numeric|rate=1e19', [0n, 2n ** 64n - 1n, 2n ** 64n - 1n]],
  ])('%s moves with time', (field, expected) => {
    let time = 0;
    const recording = parseRecording(`${E}.1|${field}`, { now: () => time });
    const read = (seconds) => {
      time = seconds * 1000;
      return recording.get(parseOid(`${E}.1`));
    };
    expect([0, 2, 10].map(read)).toMatchObject(expected.map((value) => ({ value })));
  });

  it.each([
    ['2:writecache|value=1,op=get,status=noaccess', 'noAccess', 'done'],
    ['2:writecache|value=1,op=set,status=genError', 'done', 'genErr'],
    ['2:error|status=authorizationerror', 'authorizationError', 'authorizationError'],
    ['2:error|vlist=gt:2:wrongvalue,value=1', 'done', 'wrongValue'],
  ])('%s fails the requests that it names', async (field, read, write) => {
    const session = await open(parseRecording(`${E}.1|${field}`));
    const requests = [
      session.get([`${E}.1`]),
      session.getNext([E]),
      session.set([{ oid: `${E}.1`, value: { type: 'Integer', value: 3 } }]),
    ];
    const ends = requests.map((request) =>
      request.then(
        () => 'done',
        ({ status }) => status,
      ),
    );
    expect(await Promise.all(ends)).toEqual([read, read, write]);
    session.close();
  });

  it('serves the values of delay and notification, and says what it leaves undone', () => {
    const warnings: string[] = [];
    const lines = [
      '1|2:delay|wait=100,value=6',
      '2|4:delay|hexvalue=00ff,wait=800',
      '3|4:notification|authkey=secret,value=a b',
      '4|2:error|status=nosuchinstance,value=1',
    ].map((line) => `${E}.${line}`);
    const served = linesOf(lines.join('\n'), { onWarning: (text) => warnings.push(text) });
    expect(served).toEqual([`${E}.1|2|6`, `${E}.2|4x|00ff`, `${E}.3|4|a b`]);
    expect(warnings).toEqual([
      expect.stringMatching(/line 1: the delay/),
      expect.stringMatching(/line 3: the notif/),
    ]);
  });

  it('writecache alone may be written', async () => {
    const lines = [`${E}.1.1|2:writecache|value=1,vlist=gt:5:wrongvalue`, `${E}.1.2|4:writecache|value=a, b`];
    const recording = parseRecording([...lines, `${E}.1.3|2|3`].join('\n'));
    const session = await open(recording);
    const set = (arcs, value) => session.set([{ oid: `${E}.${arcs}`, value: { type: 'Integer', value } }]);
    await set('1.1', 5);
    await expect(set('1.1', 6)).rejects.toMatchObject({ status: 'wrongValue' });
    await expect(set('1.2', 1)).rejects.toMatchObject({ status: 'wrongType' });
    await expect(set('1.3', 1)).rejects.toMatchObject({ status: 'notWritable' });
    await expect(set('1.4', 1)).rejects.toMatchObject({ status: 'noCreation' });
    expect([...recording].map(({ value }) => `${'value' in value && value.value}`)).toEqual([
      '5',
      'a, b',
      '3',
    ]);
    session.close();
  });
});

describe('JSON Lines', () => {
  it('takes text without hex', () => {
    expect(linesOf(`{"oid":"${E}.1","type":"OctetString","value":"é"}`)).toEqual([`${E}.1|4x|c3a9`]);
  });

  it.each([
    ['{"oid":', 'is not a JSON object on one line'],
    ['{"oid":"1.3","type":"Counter64","value":9007199254740993}', 'put it in quotes'],
    ['{"oid":"1.3","type":"OctetString","value":"b","hex":"61"}', '"value" and "hex" differ'],
    ['{"agent":"b","oid":"1.3","type":"Null"}', 'a second agent'],
    ['{"agent":"a","error":{"code":"TIMEOUT"}}', 'the walk failed here'],
  ])('reports %s', (line, problem) => {
    expect(() => linesOf(`{"agent":"a","oid":"1.2","type":"Null"}\n${line}`)).toThrow(
      new RegExp(`line 2: .*${problem}`),
    );
  });
});

describe('any recording', () => {
  const arc = fc.oneof(fc.nat(2), fc.constantFrom(127, 128, 255, 256, 16_383, 16_384, 2 ** 21, 2 ** 32 - 1));
  const oid = fc
    .tuple(fc.constantFrom(0, 30, 60), fc.array(arc, { maxLength: 4 }))
    .map(([padding, arcs]) => [1, 3, ...Array(padding).fill(2 ** 30), ...arcs]);

  it.each([
    ['1.1', 'noSuchInstance'],
    ['1', 'noSuchInstance'],
    ['1.0.0', 'noSuchInstance'],
    ['2.0', 'noSuchObject'],
  ])('that has 1.0 and 3.0 answers %s with %s', (arcs, type) => {
    expect(parseRecording(`${E}.1.0|5|\n${E}.3.0|5|`).get(parseOid(`${E}.${arcs}`))).toEqual({ type });
  });

  it('finds the next object as a sorted list does', () => {
    fc.assert(
      fc.property(fc.array(oid, { minLength: 1, maxLength: 40 }), oid, (oids, asked) => {
        const recording = parseRecording(oids.map((arcs) => `${arcs.join('.')}|5|\n`).join(''));
        const sorted = oids.toSorted(compareOids);
        expect(recording.next(asked)?.oid).toEqual(sorted.find((known) => compareOids(known, asked) > 0));
        expect(recording.get(asked).type === 'Null').toBe(oids.some((known) => !compareOids(known, asked)));
        expect(recording.next([1])?.oid).toEqual(sorted[0]);
      }),
    );
  });

  it('is read or refused, whatever is done to it', () => {
    const samples = [
      OBJECTS.join('\n'),
      `sysName.0 = STRING: a\nipAddressIfIndex.ipv4."192.0.2.1" = INTEGER: up(1)\nvacmGroupName[3][STRING: a] = BITS: 80 a(0) \n.1.3.1 = Hex-STRING: 00 01   [..]\n`,
      '{"oid":"1.3","type":"invalid","tag":9,"hex":"00"}\n{"oid":"1.4","type":"OpaqueFloat","value":1.5}',
    ];
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...'"\'[].:|=\\\n -9x\0', '')), {
      maxLength: 5,
    });
    const modules = loadMibs();
    fc.assert(
      fc.property(fc.constantFrom(...samples), edits, (sample, changes) => {
        let text = sample;
        for (const [place, cut, added] of changes) {
          const at = place % text.length;
          text = text.slice(0, at) + added + text.slice(at + cut);
        }
        try {
          linesOf(text, { mib: () => modules });
        } catch (error) {
          expect(error).toBeInstanceOf(SnmpError);
        }
      }),
      { numRuns: 500 },
    );
  });
});
