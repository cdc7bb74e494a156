import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countOf, increase, restarted } from '../../src/core/poll/rate.js';

const c32 = (value: number) => ({ type: 'Counter32', value }) as const;
const c64 = (value: bigint) => ({ type: 'Counter64', value }) as const;

describe('the increase of a counter', () => {
  it('is exact from any start, across a wrap too', () => {
    const step = fc.integer({ min: 0, max: 2 ** 32 - 1 });
    fc.assert(
      fc.property(step, step, fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }), (start, rise, long) => {
        expect(increase(start, c32((start + rise) % 2 ** 32), true)).toBe(rise);
        const kept = JSON.parse(JSON.stringify(countOf(c64(long))));
        expect(increase(kept, c64((long + BigInt(rise)) % 2n ** 64n), true)).toBe(rise);
      }),
    );
    expect(increase(countOf(c64(2n ** 64n - 5n)), c64(10n), false)).toBe(15);
  });

  it('is unknown where the counter was more likely cleared', () => {
    expect(increase(5_000_000, c64(10n), true)).toBeUndefined();
    expect(increase(5_000_000, c32(10), false)).toBeUndefined();
    expect(increase(2 ** 32 - 5, c32(10), false)).toBe(15);
    expect(increase(undefined, c32(10), true)).toBeUndefined();
    expect(increase(1, { type: 'noSuchInstance' }, true)).toBeUndefined();
  });
});

describe('a restart', () => {
  it.each([
    ['uptime moves on', 5000, 6000, 10, false],
    ['uptime stands still, as in a recording', 5000, 5000, 600, false],
    ['uptime goes back', 5000, 200, 10, true],
    ['uptime wraps after 497 days', 2 ** 32 - 300, 700, 10, false],
    ['uptime has passed the old one during a long silence', 500, 6000, 600, true],
    ['there is no uptime', undefined, undefined, 10, false],
  ])('when %s', (_, before, after, seconds, expected) => {
    const moments = [
      { time: 0, uptime: before },
      { time: seconds * 1000, uptime: after },
    ] as const;
    expect(restarted(...moments)).toBe(expected);
  });
});
