import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SkippedFrames } from '../../src/core/decode/capture/skipped.js';
import { readPackets } from '../../src/core/decode/input.js';
import { inspect } from '../../src/core/decode/inspect.js';
import { SnmpError } from '../../src/index.js';
import { folder, run, words } from '../support/run.js';
import { has } from '../support/tools.js';
import {
  block,
  ethernet,
  fragment,
  hex,
  interfaceBlock,
  ipv4,
  ipv6,
  join,
  overIpv4,
  packetBlock,
  pcap,
  response,
  section,
  simpleBlock,
  tcp,
  udp,
} from './frames.js';
import { snmpkit } from './support.js';

function read(file: Buffer) {
  const skipped = new SkippedFrames();
  const decoded = [...readPackets(file, skipped)].flatMap((packet) => [...inspect(packet, undefined)]);
  const messages = decoded.map(
    (each) => `${/^frame (\d+)/.exec(each.label!)?.[1]}:${each.error?.message ?? each.pdu?.requestId}`,
  );
  return {
    messages,
    labels: decoded.map(({ label }) => label),
    problems: skipped.problems,
    other: skipped.otherTraffic,
  };
}

const packet = ipv4(17, udp(response(1)));
const frame = ethernet('0800', packet);
const gre = (header, body) => overIpv4(47, join(header, body));
const overUdp = (port, header, body) => overIpv4(17, udp(join(header, body), port));
const TUNNELS = {
  QinQ: ethernet('88a8 0005 8100 0006 0800', packet),
  'LLC and SNAP': ethernet('0060 aaaa03 000000 0800', packet),
  PPPoE: ethernet(`8864 1100 0001 00${(packet.length + 2).toString(16)} 0021`, packet),
  'VN-Tag': ethernet('8926 00000000 0800', packet),
  TrustSec: ethernet('8909 0101 0001 0005 0800', packet),
  PBB: ethernet('88e7 00000001', frame),
  'IPv6 extension headers': ethernet(
    '86dd',
    ipv6(0, join('3c00 010400000000', '1100 010400000000', udp(response(1)))),
  ),
  AH: overIpv4(51, join('1104 0000 00000001 00000001', Buffer.alloc(12), udp(response(1)))),
  'IP in IP': overIpv4(4, packet),
  'IPv6 in IPv4': overIpv4(41, ipv6(17, udp(response(1)))),
  GRE: gre('0000 0800', packet),
  'GRE with a checksum, key and sequence number': gre('b000 0800 00000000 00000001 00000002', packet),
  NVGRE: gre('2000 6558 00000100', frame),
  'ERSPAN I': gre('0000 88be', frame),
  'ERSPAN II': gre('1000 88be 00000001 1001 0001 00000000', frame),
  'ERSPAN III': gre('1000 22eb 00000001 2001 0001 00000000 0000 0000', frame),
  'ERSPAN III with a subheader': gre(
    '1000 22eb 00000001 2001 0001 00000000 0000 0001 0c00000000000000',
    frame,
  ),
  VXLAN: overUdp(4789, '08000000 00000100', frame),
  'VXLAN-GPE': overUdp(4790, '0c000001 00000100', packet),
  'Geneve with an option': overUdp(6081, '0200 6558 00000100 ffff0101 00000000', frame),
  'an MPLS stack': ethernet('8847 00010040 00011140', packet),
  'MPLS in GRE': gre('0000 8847 00011140', packet),
  'MPLS in UDP': overUdp(6635, '00011140', packet),
  'a pseudowire': ethernet('8847 00011140 00000000', frame),
  'VXLAN in ERSPAN': gre('0000 88be', overUdp(4789, '08000000 00000100', frame)),
};

const big = udp(response(2, 3000));
const pieces = (version, ...cuts) => cuts.map(([start, end]) => fragment(version, big, start, end));
const stream = join(response(1, 40), response(2, 300), response(3));
const [first, last] = [response(1, 40).length, response(3).length];
const segments = (...cuts) =>
  cuts.map(([start, end]) => overIpv4(6, tcp(stream.subarray(start, end), 1000 + start)));
const wrapped = udp(join('08000000 00000100', overIpv4(17, big)), 4789);

/** Each with its messages, as the frame that completes one and its request-id. */
const FILES: Record<string, [Buffer, string[]]> = {
  tunnels: [pcap(Object.values(TUNNELS)), Object.keys(TUNNELS).map((_, at) => `${at + 1}:1`)],
  'IPv4 fragments out of order': [
    pcap([...pieces(4, [2960], [0, 1480]), frame, ...pieces(4, [1480, 2960])]),
    ['3:1', '4:2'],
  ],
  'IPv6 fragments that overlap alike': [pcap(pieces(6, [0, 1448], [1000, 2400], [2000])), ['3:2']],
  'a fragmented tunnel': [pcap([fragment(4, wrapped, 0, 1480), fragment(4, wrapped, 1480)]), ['2:2']],
  'fragments in a tunnel': [
    pcap(pieces(4, [0, 1480], [1480]).map((each) => gre('0000 6558', each))),
    ['2:2'],
  ],
  'TCP segments': [
    pcap(segments([0, first], [first, 200], [200, -last], [stream.length - last])),
    ['1:1', '3:2', '4:3'],
  ],
  'every packet block of pcapng': [
    join(
      section(),
      interfaceBlock(1),
      interfaceBlock(101),
      simpleBlock(frame),
      block(4, '00000000'),
      packetBlock(2, '0001 0000', packet),
      packetBlock(6, '00000001', packet),
      section(),
      interfaceBlock(101),
      simpleBlock(packet),
    ),
    ['1:1', '2:1', '3:1', '4:1'],
  ],
};

describe('a capture', () => {
  it.each(Object.entries(FILES))('with %s is read whole', (_, [file, messages]) => {
    expect(read(file)).toMatchObject({ messages, problems: [], other: undefined });
  });

  it.runIf(has('tshark')).each(Object.entries(FILES))(
    'with %s is read so by tshark',
    async (_, [capture, messages]) => {
      const { stdout } = await run(
        'tshark',
        words('-n -r capture -Y snmp -T fields -e frame.number -e snmp.request_id'),
        { cwd: folder({ capture }) },
      );
      const rows = stdout
        .trim()
        .split('\n')
        .map((row) => row.split('\t'));
      expect(
        rows.flatMap(([number, ids = '']) =>
          ids
            .split(',')
            .filter(Boolean)
            .map((id) => `${number}:${id}`),
        ),
      ).toEqual(messages);
    },
  );

  it('names the tunnels of a message', () => {
    expect(read(pcap([TUNNELS['VXLAN in ERSPAN']])).labels).toEqual([
      'frame 1, UDP 192.0.2.1:40000 > 192.0.2.2:161 in VXLAN in ERSPAN',
    ]);
  });

  it.each(['00', '02', '45', '60'])(
    'has a pseudowire with no control word, to a MAC address %s:...',
    (start) => {
      const inner = ethernet('0800', packet, `${start}0000000002`);
      expect(read(pcap([ethernet('8847 00011140', inner)])).messages).toEqual(['1:1']);
    },
  );

  it('has fragments or segments in any order, and twice', () => {
    const cases = [
      [pieces(4, [0, 800], [800, 1600], [1600]), ['2']],
      [segments([0, 100], [100, 200], [200, 300], [300]), ['1', '2', '3']],
    ] as const;
    for (const [parts, ids] of cases) {
      fc.assert(
        fc.property(fc.shuffledSubarray([...parts, parts[1]], { minLength: parts.length + 1 }), (frames) => {
          const { messages, problems } = read(pcap(frames));
          expect([messages.map((each) => each.split(':')[1]).sort(), problems]).toEqual([ids, []]);
        }),
      );
    }
  });

  it('has fragments as a hex dump', () => {
    const dump = pieces(4, [0, 1480], [1480]).map((each) => each.toString('hex'));
    expect(read(Buffer.from(dump.join('\n'))).labels).toEqual([expect.stringContaining('from 2 fragments')]);
  });

  const arp = ethernet('0806', Buffer.alloc(28));
  const tiny = Array.from({ length: 257 }, (_, at) => [at * 8, at * 8 + 8]);
  it.each([
    [
      pieces(4, [0, 1480], [2960]),
      '2 frames with IP fragments whose other fragments are missing (frames 2, 3)',
    ],
    [pieces(6, [1448]), '1 frame with IP fragments whose other fragments are missing (frame 2)'],
    [[...pieces(4, [0, 1480]), fragment(4, Buffer.alloc(3000), 1000)], 'that overlap and differ'],
    [pieces(4, ...tiny), 'past the limit of 256'],
    [[fragment(4, Buffer.alloc(66_000), 65_000)], 'past the limit of 65535'],
    [
      [...pieces(4, [0, 1480]), ...Array(10_001).fill(arp), ...pieces(4, [1480])],
      'missing (frames 2, 10004)',
    ],
    [segments([100, 200]), 'TCP segments that do not form a complete'],
    [[overIpv4(50, Buffer.alloc(40))], 'encrypted with IPsec'],
    [[overIpv4(17, udp(hex('17fefd00'), 10161))], 'over TLS or DTLS'],
    [[overIpv4(17, udp(hex('0102')))], 'on port 161 or 162 with no SNMP message'],
    [[overUdp(5555, '08000000 00000100', frame)], 'SNMP inside an unknown protocol over UDP'],
    [[ethernet('88b5 00000000 0800', packet)], 'SNMP inside EtherType 0x88b5'],
    [[ethernet(`${'8100 0001'.repeat(40)} 0800`, packet)], 'more than 32 headers'],
    [[frame.subarray(0, 30)], 'cut short within the headers'],
  ])('counts what cannot be read, case %#', (frames, problem) => {
    expect(read(pcap([frame, ...frames]))).toMatchObject({
      messages: ['1:1'],
      problems: [expect.stringContaining(problem)],
    });
  });

  it('counts other traffic apart', () => {
    const dns = udp(Buffer.alloc(2000), 53);
    const others = [
      arp,
      overIpv4(1, join('0303 0000 00000000', packet)),
      fragment(4, dns, 0, 1480),
      overIpv4(17, dns),
    ];
    expect(read(pcap([frame, ...others]))).toMatchObject({
      problems: [],
      other: 'skipped 4 frames of other traffic (UDP: 2, ARP: 1, ICMP: 1)',
    });
  });

  it('blames the snap length wherever it cuts', () => {
    for (const frames of [[frame], [TUNNELS.VXLAN], pieces(6, [0, 48], [48]), segments([0, 60])]) {
      for (let snap = 1; snap < frames[0].length; snap++) {
        const { messages, problems } = read(pcap(frames, { snap }));
        expect([...messages, ...problems].join()).toContain('snap length');
      }
    }
    expect(read(Buffer.from(frame.toString('hex', 0, 61))).messages[0]).toContain('snap length');
    expect(read(join(section(), interfaceBlock(1, 61), simpleBlock(frame, 61))).messages).toEqual([
      `1:the capture's snap length kept only 61 of the frame's ${frame.length} bytes`,
    ]);
  });

  it('is refused with its cause', () => {
    expect(read(pcap([Buffer.alloc(60)], { linkType: 127 })).problems[0]).toContain('link type 127');
    expect(() => read(join(section(), simpleBlock(frame)))).toThrow('damaged block at byte 28');
    expect(() => read(Buffer.from('snoop\0\0\0\0'))).toThrow('a snoop capture');
  });

  it('may be two files that were joined', () => {
    expect(read(join(pcap([frame]), pcap([frame])))).toMatchObject({
      messages: ['1:1', '2:1'],
      problems: [],
    });
  });

  it('in an unknown wrapping is not taken for damaged BER', () => {
    const file = join(Buffer.from('tcpdump: listening on eth0\n'), pcap([frame]));
    expect(() => read(file)).toThrow('holds SNMP, but is not pcap');
  });

  it.runIf(has('tshark'))('that tshark dumped gives a fragmented message once', async () => {
    const capture = pcap(pieces(4, [0, 1480], [1480]));
    const { stdout } = await run('tshark', words('-n -r capture -x'), { cwd: folder({ capture }) });
    expect(read(Buffer.from(stdout)).messages).toEqual([expect.stringMatching(/:2$/)]);
  });

  it('meets any change with messages, counts or an error of its own', () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 8 });
    fc.assert(
      fc.property(fc.constantFrom(...Object.values(FILES)), changes, ([file], edits) => {
        const copy = Buffer.from(file);
        for (const [at, byte] of edits) copy[at % copy.length] = byte;
        try {
          read(copy);
        } catch (error) {
          expect(error).toBeInstanceOf(SnmpError);
        }
      }),
      { numRuns: 1000 },
    );
  });

  it('under gzip gives what it can, says what it cannot, and exits with 1', async () => {
    const cwd = folder({ 'a.pcap.gz': gzipSync(pcap([frame, arp, ...pieces(4, [0, 1480])])) });
    expect(await snmpkit(['decode', 'a.pcap.gz'], { cwd })).toEqual({
      code: 1,
      stdout: expect.stringContaining('sysName.0 = STRING: xxx'),
      stderr:
        'snmpkit decode: a.pcap.gz: cannot read 1 frame with IP fragments whose other fragments are missing (frame 3)\n' +
        'snmpkit decode: a.pcap.gz: skipped 1 frame of other traffic (ARP: 1)\n',
    });
  });
});
