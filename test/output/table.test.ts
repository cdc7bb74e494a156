import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { Agent, ObjectTree, openSession, readTable, serveAgent } from '../../src/index.js';
import { DEFAULT_STYLE } from '../../src/output/style.js';
import { drawBoxes } from '../../src/output/table/box.js';
import { boxTablePrinter, textTablePrinter } from '../../src/output/table/printer.js';
import { loadPalette, PLAIN } from '../../src/output/terminal.js';
import { TextFormatter } from '../../src/output/text.js';
import { folder, link, run, snmpkit, words } from '../support/run.js';
import { at, capture, FOLDER, integer, mib, octets } from './fixture.js';

const env = { MIBS: 'SHOW-MIB', MIBDIRS: FOLDER };
const USERS = [
  { index: [7, 97], note: octets('=1+1'), logins: { type: 'Counter32', value: 3 } },
  { index: [7, 98], state: integer(2), quota: integer(1250) },
  { index: [12, 99], state: integer(1), note: octets('a,"b"') },
];
const cell = (key) => ({ get: (row) => row[key] });
const table = (rows, columns) => ({ rows: () => rows, index: (row) => row.index, columns });
const objects = new ObjectTree()
  .table(at('2.1'), table(USERS, { 3: cell('state'), 4: cell('note'), 5: cell('quota') }))
  .table(at('3.1'), table(USERS, { 1: cell('logins') }))
  .table(
    at('4.1'),
    table(
      Array.from({ length: 200 }, (_, n) => ({
        index: [16, 1, n, 0],
        hops: n < 150 ? integer(n) : 'genErr',
      })),
      { 4: cell('hops') },
    ),
  )
  .table(
    at('5.1'),
    table(
      [1, 2].map((n) => ({ index: [2, 0, 0, 0, 0, n], port: integer(n) })),
      { 2: cell('port') },
    ),
  );

let server: Awaited<ReturnType<typeof serveAgent>>;
beforeAll(async () => {
  server = await serveAgent(new Agent({ objects, communities: [{ name: 'public' }] }), '127.0.0.1:0');
});
afterAll(() => server.close());

const argsOf = (line) => words(`-v2c -cpublic -t30 ${line.replace('AGENT', server.address)}`);
const show = (line, input?) => snmpkit(['table', ...argsOf(line)], { env, input });
const records = ({ stdout }) => stdout.match(/.+/g).map((line) => JSON.parse(line));

describe('table --where and --sort', () => {
  const instances = async (line) => (await show(`--json ${line}`)).stdout.match(/(?<="instance":")[^"]+/g);

  it.each([
    ['userTable --where userState=present', ['7.98']],
    ['userTable --where userstate=1,present(2)', ['7.98', '12.99']],
    ['userTable --where userState~way', ['12.99']],
    ['userTable --where userQuota=12.5', ['7.98']],
    ['userTable --where userRealm<10 --where userName!=a', ['7.98']],
    ['userTable --where instance=7.97', ['7.97']],
    ['userTable --where loginCount>2', ['7.97']],
    ['userTable --where loginCount>2 -v1', ['7.97']],
    ['userTable --sort userState', ['12.99', '7.98', '7.97']],
    ['userTable --sort -userRealm,userName:desc', ['12.99', '7.98', '7.97']],
    ['userTable --columns userNote --sort userState', ['12.99', '7.97']],
    ['stationTable --where stationMac=0200.0000.0002', ['2.0.0.0.0.2']],
  ])('%s', async (line, wanted) => expect(await instances(`AGENT ${line}`)).toEqual(wanted));

  it.each(['', '-CB -Cr1', '--sequential'])('shows no column that it only sorts by (%s)', async (flags) => {
    const { stdout } = await show(`${flags} -CH -Cf | AGENT userTable --columns userState --sort -userName`);
    expect(stdout).toBe('away\npresent\n');
  });

  it('chooses among the rows of each of --hosts', async () => {
    const result = await show('--hosts - stationTable --where stationPort=2 --json', `${server.address}\n`);
    expect(records(result)).toMatchObject([{ agent: server.address, instance: '2.0.0.0.0.2' }]);
  });

  it("sorts all agents' records together", async () => {
    const hosts = `${server.address}\n${server.address.replace('udp:', '')}\n`;
    const result = await show('--hosts - stationTable --sort -stationPort --json', hosts);
    expect(records(result).map(({ stationPort }) => stationPort.value)).toEqual([2, 2, 1, 1]);
    expect(new Set(records(result).map(({ agent, instance }) => agent + instance)).size).toBe(4);
  });

  it('sorts the rows that came before an error, and fails', async () => {
    const result = await show('AGENT hostTable --sort -hostHops --json');
    expect(result.code).toBe(2);
    const hops = records(result).map(({ hostHops }) => hostHops.value);
    expect(hops).toEqual(Array.from({ length: 150 }, (_, n) => 149 - n));
  });

  it('takes a result with no rows for an empty table', async () => {
    const line = 'AGENT userTable --where userRealm=1';
    expect(await show(line)).toMatchObject({ code: 0, stdout: 'SHOW-MIB::userTable: No entries\n' });
    expect((await show(`${line} --fail-on-missing`)).code).toBe(2);
  });

  it.each([
    ['--where nothing=1', 'there are userRealm, userName, userState, userNote, userQuota, instance'],
    ['--where userState=gone', 'a number or one of away, present'],
    ['--sort hostHops', 'hostHops is not a column of userTable'],
    ['--sort ,', 'names no column'],
  ])('refuses %s', async (flags, message) => {
    const stderr = expect.stringContaining(message);
    expect(await show(`AGENT userTable ${flags}`)).toMatchObject({ code: 1, stdout: '', stderr });
  });
});

describe('table', () => {
  it.each(['', '-CB', '-v1'])('keeps a row that the first column lacks (%s)', async (flags) => {
    const { stdout, code } = await show(`${flags} -CH -Ci -Cf | AGENT userTable`);
    expect(code).toBe(0);
    expect(stdout.match(/.+/g).sort()).toEqual([
      `12.'c'|away|a,"b"|?`,
      "7.'a'|?|=1+1|?",
      "7.'b'|present|?|12.50 GB",
    ]);
  });

  it.each(['-v1', '-CB --sequential', '--sequential'])('has all of --stats (%s)', async (flags) => {
    const { stderr } = await show(`${flags} --stats AGENT userTable`);
    expect(stderr).toMatch(/objects a reply: .*reply size: .*lanes in flight: .*round-trip time: /s);
  });

  describe("of a vendor's module", () => {
    const object = (name, syntax, place, index = '') =>
      `${name} OBJECT-TYPE SYNTAX ${syntax} ACCESS read-only STATUS mandatory ${index} ::= { ${place} }`;
    const flagsFor = (more = '') => {
      const module = `GAP-MIB DEFINITIONS ::= BEGIN IMPORTS State, Quota FROM ABSENT-TC;
        ${object('gapTable', 'SEQUENCE OF GapEntry', at('2').join(' '))}
        ${object('gapEntry', 'GapEntry', 'gapTable 1', 'INDEX { INTEGER, INTEGER }')}
        ${object('gapState', 'State', 'gapEntry 3')}
        ${object('gapNote', 'OCTET STRING', 'gapEntry 4')}
        ${object('gapQuota', 'Quota', 'gapEntry 5')} ${more} END`;
      return `-Pe -m GAP-MIB -M ${folder({ module })} AGENT gapTable`;
    };

    it('keeps the columns whose types are in a missing module', async () => {
      const { stdout, code } = await show(`-Cf | ${flagsFor()}`);
      expect(code).toBe(0);
      expect(stdout).toContain('gapState|gapNote|gapQuota\n');
      expect(stdout).toContain('2|?|1250\n');
      const rows = records(await show(`${flagsFor()} --json --columns gapState`));
      expect(rows.map((row) => row.gapState.value)).toEqual([2, 1]);
    });

    it('finds the row where a count stands beside it', async () => {
      const flags = flagsFor(object('gapCount', 'INTEGER', 'gapTable 2'));
      expect(records(await show(`${flags} --json`))).toHaveLength(3);
    });
  });

  it('keeps apart two indexes that print alike, under either name', async () => {
    const line = '-CH -Ci -Cf | AGENT stationTable';
    const expected = { code: 0, stdout: "'......'|1\n'......'|2\n" };
    expect(await show(line)).toMatchObject(expected);
    expect(await run(link('snmptable'), argsOf(line), { env })).toMatchObject(expected);
  });

  it('prints an object for each row, with null for a hole and columns of two tables', async () => {
    expect(records(await show('AGENT userTable --json --columns loginCount,userState'))).toEqual([
      {
        instance: '7.97',
        index: { userRealm: 7, userName: 'a' },
        loginCount: { type: 'Counter32', value: 3, display: '3' },
        userState: null,
      },
      expect.objectContaining({
        loginCount: null,
        userState: { type: 'Integer', value: 2, display: 'present(2)' },
      }),
      expect.objectContaining({ instance: '12.99' }),
    ]);
  });

  it('prints CSV in the order of the index, with formulas made inert', async () => {
    expect((await show('AGENT userTable --csv')).stdout.split('\r\n')).toEqual([
      'instance,userRealm,userName,userState,userNote,userQuota',
      "7.97,7,a,,'=1+1,",
      '7.98,7,b,present,,12.50',
      '12.99,12,c,away,"a,""b""",',
      '',
    ]);
  });

  it('gives an agent that fails a CSV line as wide as the others', async () => {
    const { stdout, code } = await show('--hosts - hostTable --csv', `${server.address}\n`);
    const lines = stdout.match(/.+/g);
    expect(code).toBe(2);
    expect(lines[0]).toBe('agent,instance,hostType,hostAddress,hostLabel,hostHops,error');
    expect(lines.at(-1)).toMatch(/^[^,]+,,,,,,AGENT_ERROR: /);
  });

  it.each(['', '-CB -CH -Cr 500', '--sequential'])(
    'prints no unfinished text, and fails (%s)',
    async (flags) => {
      expect(await show(`${flags} AGENT hostTable`)).toMatchObject({
        code: 2,
        stdout: '',
        stderr: expect.stringContaining('genError'),
      });
    },
  );

  it('prints the rows that it has as JSON, and fails', async () => {
    const result = await show('AGENT hostTable --json');
    expect(result.code).toBe(2);
    expect(records(result).length).toBeGreaterThanOrEqual(100);
  });

  it.each([
    ['--columns userNot', 'no column is named "userNot"'],
    ['--columns stationPort', 'nor of a table with the same index'],
    ['--columns userName', 'userName is not accessible'],
    ['-Cc 2', 'Bad -Cc option: 2'],
  ])('refuses %s', async (flags, message) => {
    expect(await show(`${flags} AGENT userTable`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('readTable', () => {
  async function open() {
    const session = await openSession({
      agent: server.address,
      version: '2c',
      community: 'public',
      timeout: 30_000,
    });
    onTestFinished(() => session.close());
    return session;
  }

  it('gives rows by the names of their columns', async () => {
    const rows = await readTable(await open(), at('2'), { mib });
    expect(rows.map(({ instance }) => instance)).toEqual(USERS.map(({ index }) => index));
    expect(rows[1]).toEqual({
      instance: [7, 98],
      index: { userRealm: 7, userName: 'b' },
      cells: { userState: integer(2), userNote: null, userQuota: integer(1250) },
    });
  });

  it('knows the built-in modules, and throws for what is no table or cannot be finished', async () => {
    const session = await open();
    expect(await readTable(session, 'ifTable', { columns: ['ifDescr', 'ifHCInOctets'] })).toEqual([]);
    await expect(readTable(session, 'ifDescr')).rejects.toMatchObject({ code: 'UNKNOWN_NAME' });
    await expect(readTable(session, 'hostTable', { mib })).rejects.toMatchObject({ code: 'AGENT_ERROR' });
  });
});

describe('on a terminal', () => {
  const headings = ['userState', 'userNote', 'userQuota'];
  const shape = {
    name: 'userTable',
    row: mib.find('userEntry'),
    columns: headings.map((name) => mib.find(name)),
    headings,
  };
  const rows = [{ index: [7, 97], cells: [integer(2), octets('\x1b[2J'), undefined] }];
  const formatter = new TextFormatter(mib, { ...DEFAULT_STYLE, quick: true });

  it('a table is boxed, with control bytes spelt out and empty columns only named', async () => {
    const sink = capture(true);
    await boxTablePrinter(sink, shape, formatter, PLAIN, false)()(rows);
    expect(sink.text().split('\n')).toEqual([
      'userTable (1 row)',
      '┌───────┬───────────┬──────────┐',
      '│ index │ userState │ userNote │',
      '├───────┼───────────┼──────────┤',
      '│ 7, a  │ present   │ \\x1b[2J  │',
      '└───────┴───────────┴──────────┘',
      'No values in userQuota.',
      '',
    ]);
  });

  it("net-snmp's layout spells out control bytes too", () => {
    const sink = capture(true);
    textTablePrinter(sink, shape, formatter, { noHeadings: true, separator: '|' })()(rows);
    expect(sink.text()).toBe('present|\\x1b[2J|?\n');
  });

  it.each([40, 80, 160])('boxes fit %d columns, and lose no character', async (width) => {
    const wide = {
      keys: 1,
      headings: ['key', 'one', 'two', 'three', 'four'],
      rows: Array.from({ length: 45 }, (_, n) => [
        `${n}`,
        'X'.repeat(n * 3),
        '漢 '.repeat(n),
        undefined,
        'Y Y',
      ]),
    };
    const boxes = await drawBoxes(wide, width, await loadPalette('stdout', 'always'));
    const text = stripVTControlCharacters([...boxes].join(''));
    const cells = text.split('\n').map((line) => line.replaceAll('漢', '..').length);
    expect(Math.max(...cells)).toBeLessThanOrEqual(width);
    expect([/X/g, /漢/g, /\?/g, /Y/g].map((mark) => text.match(mark).length)).toEqual([2970, 990, 45, 90]);
  });
});
