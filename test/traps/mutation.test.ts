// MUTATIONS=1000000 makes the long run, and SEED another one.
import { expect, it } from 'vitest';
import { E } from '../support/snmpd.js';
import { hex, LINK_DOWN, listen, OPS, OPS_CONFIG, until, v2c, v3 } from './support.js';

const TOTAL = Number(process.env.MUTATIONS ?? 10_000);
/** Few enough for the smallest socket buffer, so that the kernel drops none. */
const BURST = 100;
const ORIGINALS = [
  hex(
    '303b 020100 04067075626c6963 a42e 06082b0601040181fd59 4004c0000201 020106 020111 43012a 3013 3011 060a2b060102010202010603 0403020000',
  ),
  v2c({ oid: LINK_DOWN, text: 'some text' }),
  v2c({ oid: `${E}.0.1`, inform: true, text: 'x'.repeat(200) }),
  v3(OPS, { text: 'private' }),
  v3({ name: 'guest' }, { text: 'open' }),
  v3({ name: 'guest' }, { engine: '', inform: true }),
];

function mutator(seed: number) {
  let state = seed || 1;
  const below = (limit: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
  return () => {
    const bytes = [...ORIGINALS[below(ORIGINALS.length)]];
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(bytes.length + 1);
      const kind = below(10);
      if (kind < 4) bytes[at] ^= 1 << below(8);
      else if (kind < 7) bytes[at] = [0, 0x30, 0x7f, 0x80, 0x84, 0xff, below(256)][below(7)];
      else if (kind < 9) bytes.splice(at, below(3), ...bytes.slice(below(at + 1), at).slice(0, 8));
      else bytes.length = at;
    }
    return Uint8Array.from(bytes);
  };
}

it.each(['--json', '-Oa'])(
  'accounts for every mutated packet and stays alive, with %s',
  async (format) => {
    const config = `${OPS_CONFIG}createUser guest\ndisableAuthorization yes\n`;
    const receiver = await listen(`${format} -Lf /dev/null`, { config });
    const mutated = mutator(Number(process.env.SEED ?? 161));
    const bursts = Math.ceil(TOTAL / BURST);
    for (let burst = 1; burst <= bursts; burst++) {
      const mark = `burst ${burst}.`;
      receiver.answers.length = 0;
      await receiver.send(...Array.from({ length: BURST }, mutated), v2c({ inform: true, text: mark }));
      await until(() => receiver.answers.some((answer) => answer.includes(mark)));
    }
    const { code, stderr } = await receiver.stop();
    const counts = stderr.trimEnd().split('\n').at(-1)!;
    const count = (name: string) => Number(new RegExp(`[:,] ${name} (\\d+)`).exec(counts)?.[1] ?? 0);
    expect([code, count('received'), count('dropped')]).toEqual([0, bursts * (BURST + 1), 0]);
    expect(count('logged') + count('refused') + count('repeated') + count('discoveries')).toBe(
      count('received'),
    );
    expect(Math.min(count('logged'), count('refused'))).toBeGreaterThan(TOTAL / 20);
  },
  60_000 + TOTAL,
);
