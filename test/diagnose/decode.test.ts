import { generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { toHex } from '../../src/core/bytes.js';
import { SkippedFrames } from '../../src/core/decode/capture/skipped.js';
import { describeEngineId } from '../../src/core/decode/engine-id.js';
import { parsePackets, readPackets } from '../../src/core/decode/input.js';
import { inspect } from '../../src/core/decode/inspect.js';
import { SnmpError } from '../../src/core/errors.js';
import { folder, netSnmp, run, words } from '../support/run.js';
import { AUTH_PASS, E, ENGINE_ID, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has, which } from '../support/tools.js';
import { jsonLines, snmpkit } from './support.js';

// The fixtures hold one exchange of net-snmp's, as Wireshark 4.0 and tcpdump 4.99 wrote it out.
const fixture = (name: string) => resolve('test/diagnose/fixtures', name);
const [GET, RESPONSE] = readFileSync(fixture('wireshark-stream.txt'), 'utf8').split('\n');
const bytes = (hex: string) => Buffer.from(hex, 'hex');
const findings = (file: Uint8Array | string) =>
  [...readPackets(Buffer.from(file), new SkippedFrames())].flatMap((capture) => [
    ...inspect(capture, undefined),
  ]);
const types = (file: Uint8Array | string) => findings(file).map((found) => 'pdu' in found && found.pdu?.type);
const parsed = (text: string) => parsePackets(text).map((capture) => toHex(capture.bytes));

describe('forms of input', () => {
  it("pass over a terminal's colours", () => {
    expect(types(`\x1b[1;32m${GET}\x1b[0m\n`)).toEqual(types(GET!));
  });

  it.each([
    ['wireshark-dump.txt', 'UDP 192.0.2.1:50000 > 192.0.2.2:161'],
    ['wireshark-no-text.txt', 'UDP 192.0.2.1:50000 > 192.0.2.2:161'],
    ['wireshark-stream.txt', undefined],
    ['tcpdump.txt', 'UDP 192.0.2.1:50000 > 192.0.2.2:161'],
    ['udp4.pcap', 'frame 1, UDP 192.0.2.1:50000 > 192.0.2.2:161'],
    ['tcp6.pcapng', 'frame 1, TCP [2001:db8::1]:50000 > [2001:db8::2]:161'],
  ])('reads %s', (name, label) => {
    expect(findings(readFileSync(fixture(name)))).toMatchObject([
      { label, pdu: { type: 'GetRequest' }, trailing: 0 },
      { pdu: { type: 'Response' }, trailing: 0 },
    ]);
  });

  it("separates the directions of Wireshark's Follow Stream", () => {
    expect(parsed(readFileSync(fixture('wireshark-follow.txt'), 'utf8'))).toEqual([
      GET,
      RESPONSE,
      GET,
      RESPONSE,
    ]);
  });

  it.each([
    GET.toUpperCase(),
    `0x${GET}`,
    GET.replace(/../g, '$& '),
    GET.replace(/..\B/g, '$&:'),
    GET.replace(/.{4}/g, '$& ').replace(/.{20}/g, '$&\n\n'),
    `"${GET.replace(/../g, '\\x$&')}"`,
    `# a request\nchar pkt[] = { /* 1 */\n${GET.replace(/../g, '0x$&, ')}};`,
  ])('reads plain hex as %s', (text) => {
    expect(parsed(text)).toEqual([GET]);
  });

  it('reads text in UTF-16 with CRLF, and messages back to back in binary', () => {
    expect(types(Buffer.from(`\ufeff${GET}\r\n${RESPONSE}\r\n`, 'utf16le'))).toEqual([
      'GetRequest',
      'Response',
    ]);
    expect(types(bytes(GET + RESPONSE))).toEqual(['GetRequest', 'Response']);
  });

  it('finds the message behind a VLAN tag, and leaves the padding of a frame out', () => {
    const [frame] = parsed(readFileSync(fixture('wireshark-dump.txt'), 'utf8'));
    const tagged = `${frame.slice(0, 24)}81000005${frame.slice(24)}0000`;
    expect(findings(tagged)).toMatchObject([{ offset: 46, trailing: 0, pdu: { type: 'GetRequest' } }]);
  });

  it.each(['00000304000600000000000000000800', '0800000000000001030400060000000000000000', '02000000'])(
    'finds the message behind the cooked or loopback header %s',
    (header) => {
      const [packet] = parsed(readFileSync(fixture('tcpdump.txt'), 'utf8'));
      expect(types(header + packet)).toEqual(['GetRequest']);
    },
  );

  for (const line of ['xxd', 'xxd -g1 -c32', 'hexdump -C', 'od -Ax -tx1z']) {
    const [tool, ...args] = words(line);
    it.runIf(which(tool))(`reads ${line}, whose text looks like hex and whose rows repeat`, async () => {
      for (const tail of ['ab', 'ab cd ef 01 234', 'ab cd ef 01 2345']) {
        const input = Buffer.from('0123456789abcdef'.repeat(4) + tail);
        expect(parsed((await run(which(tool)!, args, { input })).stdout)).toEqual([toHex(input)]);
      }
    });
  }

  it.each([
    ['', 'the input holds no bytes'],
    ['30 03\n02 0g 01', 'line 2, column 5: not a hex digit'],
    ['30030', 'line 1, column 1: an odd number of hex digits (5)'],
    ['0000  30 03 02\n0020  01 01', 'line 2: the offset 0020 does not follow from the 3 bytes before it'],
  ])('refuses %j', (text, message) => {
    expect(() => findings(text)).toThrow(message);
  });

  it('reads a line of many megabytes', () => {
    expect(parsePackets('04'.repeat(10_000_000))[0].bytes.length).toBe(10_000_000);
  });

  it('meets any change to a file with findings or an error of its own', () => {
    const files = ['udp4.pcap', 'tcp6.pcapng', 'tcpdump.txt'].map((name) => readFileSync(fixture(name)));
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
    fc.assert(
      fc.property(fc.constantFrom(...files, bytes(RESPONSE)), changes, (file, edits) => {
        const copy = Buffer.from(file);
        for (const [at, byte] of edits) copy[at % copy.length] = byte;
        try {
          findings(copy);
        } catch (error) {
          expect(error).toBeInstanceOf(SnmpError);
        }
      }),
      { numRuns: 2000 },
    );
  });
});

describe('damage', () => {
  it('is found in a message cut short at any byte', () => {
    for (let end = 2; end < RESPONSE.length; end += 2) {
      expect(findings(RESPONSE.slice(0, end))).toMatchObject([{ error: { code: 'MALFORMED' } }]);
    }
  });

  it('has its offset, and costs neither what is before it nor the next packet', async () => {
    const damaged = GET.replace('06082b', '06182b');
    const { code, stdout, stderr } = await snmpkit(['decode'], { input: `${damaged}\n${RESPONSE}\n` });
    expect(stderr).toBe('snmpkit decode: packet 1: a length of 24 is past the 10 bytes left at byte 31\n');
    expect(stdout).toMatch(/ 31 +OBJECT IDENTIFIER \w+ cut short\n\nPacket 2: SNMPv2c Response/);
    expect(stdout).not.toContain('public');
    expect(code).toBe(1);
  });

  it('is counted from the start of a frame', () => {
    const [frame] = parsed(readFileSync(fixture('wireshark-dump.txt'), 'utf8'));
    expect(findings(frame.replace('06082b', '04082b'))).toMatchObject([{ error: { offset: 42 + 31 } }]);
  });

  it('includes nesting past the limit', () => {
    expect(findings('3080'.repeat(5000))[0].error?.message).toMatch(/nested past the limit of 32/);
  });
});

describe('the command', () => {
  it('reads an argument, a file and standard input alike', async () => {
    const file = join(folder({ packet: bytes(RESPONSE) }), 'packet');
    const [first, ...others] = await Promise.all([
      snmpkit(['decode', ...RESPONSE.match(/../g)!]),
      snmpkit(['decode', file]),
      snmpkit(['decode', '-'], { input: RESPONSE }),
    ]);
    expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining('sysName.0 = STRING: vm\n') });
    expect(others.map(({ stdout }) => stdout)).toEqual([first.stdout, first.stdout]);
  });

  it('shows a community only when asked, and escapes it', async () => {
    const hex = GET.replace('7075626c6963', '1b5b324a6162');
    expect(jsonLines(await snmpkit(['decode', '--json', hex]))[0].community).toBeNull();
    expect((await snmpkit(['decode', '--show-secrets', hex])).stdout).toContain('"\\u001b[2Jab"');
  });

  it('prints a row of CSV for each varbind', async () => {
    expect((await snmpkit(['decode', '--csv', RESPONSE])).stdout.split('\r\n')).toEqual([
      'packet,offset,pdu,oid,name,type,value,hex,display',
      '1,0,Response,1.3.6.1.2.1.1.5.0,SNMPv2-MIB::sysName.0,OctetString,vm,766d,vm',
      '',
    ]);
  });

  it('does not take an EC key, which opens as SNMPv2c does, for a damaged message', () => {
    const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    expect(findings(privateKey.export({ type: 'sec1', format: 'der' }))).toMatchObject([
      { error: undefined },
    ]);
  });

  it.runIf(which('openssl'))('finds the elements of a certificate where openssl does', async () => {
    const cwd = folder();
    const openssl = (line: string) => run(which('openssl')!, words(line), { cwd });
    await openssl('req -x509 -newkey ed25519 -nodes -keyout key -out pem -subj /CN=example.net');
    const listing = (await openssl('asn1parse -in pem -out der')).stdout;
    const theirs = Array.from(listing.matchAll(/^ *(\d+):d=\d+ +hl=\d+ l= *(\d+)/gm), (m) => [+m[1], +m[2]]);
    const flat = (element) => [element, ...(element.constructed ? element.children.flatMap(flat) : [])];
    for (const file of ['pem', 'der']) {
      const ours = jsonLines(await snmpkit(['decode', '--json', file], { cwd }))[0].elements.flatMap(flat);
      expect(ours.map(({ offset, length }) => [offset, length])).toEqual(theirs);
      expect(ours).toContainEqual(expect.objectContaining({ type: 'UTF8String', value: 'example.net' }));
      expect(ours).toContainEqual(expect.objectContaining({ value: '1.3.101.112' }));
    }
  });
});

describe.runIf(has('snmpd', 'snmpget'))("net-snmp's -d", () => {
  let address: string;
  beforeAll(async () => {
    ({ address } = await startSnmpd());
  });
  async function dump(tool: string, flags: string, operands = `${E}.1.2.0`) {
    const { stderr, stdout } = await netSnmp(tool, words(`-d -t 20 ${flags} ${address} ${operands}`));
    return stderr + stdout;
  }
  const v3 = (auth: string, priv: string) =>
    dump('snmpget', `-l authPriv -u ${auth}_${priv} -a ${auth} -A ${AUTH_PASS} -x ${priv} -X ${PRIV_PASS}`);

  it('gives each packet of a walk', async () => {
    const input = await dump('snmpbulkwalk', '-v2c -c public -Cr3', `${E}.1`);
    const packets = jsonLines(await snmpkit(['decode', '--json'], { input }));
    expect(packets.map(({ pdu }) => pdu.maxRepetitions ?? pdu.varbinds[0].value)).toEqual([
      3,
      -42,
      3,
      `${E}.9`,
    ]);
    expect(packets[1].label).toMatch(/^Received \d+ byte packet from UDP/);
  });

  it('gives a v1 trap, without the community among its varbinds', async () => {
    const input = await dump(
      'snmptrap',
      '-v1 -c public',
      `${E} 192.0.2.7 2 0 1234 1.3.6.1.6.3.18.1.4.0 s hush`,
    );
    const { stdout } = await snmpkit(['decode'], { input });
    expect(stdout).toMatch(/agent-addr +192.0.2.7\n +generic-trap +linkDown\(2\)/);
    expect(stdout).toContain('snmpTrapCommunity.0 = (hidden)');
    expect((await snmpkit(['decode', '--json'], { input })).stdout).not.toMatch(/hush|68757368/);
  });

  it.each([
    ['MD5', 'DES'],
    ['SHA', 'AES-256-C'],
    ['SHA-512', 'AES'],
  ])('decrypts %s with %s from the passphrases alone', async (authProtocol, privProtocol) => {
    const input = await v3(authProtocol, privProtocol);
    const result = await snmpkit(['decode', '--json', '-A', AUTH_PASS, '-X', PRIV_PASS], { input });
    const pdu = { varbinds: [{ value: 'some text' }] };
    expect(jsonLines(result)[3]).toMatchObject({
      engineId: ENGINE_ID,
      authentic: true,
      authProtocol,
      privProtocol,
      pdu,
    });
    expect(result.code).toBe(0);
  });

  it('tells which passphrase is wrong, and shows the header without any', async () => {
    const input = await v3('SHA', 'AES');
    const outcome = async (line: string) => {
      const result = await snmpkit(words(`decode --json ${line}`), { input });
      const { error, pdu, authentic } = jsonLines(result)[3];
      return [result.code, error?.code, authentic, pdu?.type];
    };
    expect(await outcome('')).toEqual([0, undefined, null, undefined]);
    expect(await outcome(`-A wrong-secret -X ${PRIV_PASS}`)).toEqual([
      1,
      'AUTHENTICATION_FAILED',
      false,
      'Response',
    ]);
    expect(await outcome(`-A ${AUTH_PASS} -X wrong-secret`)).toEqual([
      1,
      'DECRYPTION_FAILED',
      true,
      undefined,
    ]);
  });
});

it.each([
  ['800000090300020000000a0b', '(Cisco, MAC address 02:00:00:00:0a:0b)'],
  ['80000a4c01c0000201', '(Juniper, address 192.0.2.1)'],
  ['0000000b0000000000000001', '(HP)'],
  ['80ffffff046162', '(enterprise 16777215, text "ab")'],
])('explains the engine ID %s', (hex, text) => {
  expect(describeEngineId(bytes(hex))).toBe(`${hex} ${text}`);
});
