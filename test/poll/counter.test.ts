import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type CounterState, nextStep } from '../../src/core/sampling/counter.js';
import { restarted } from '../../src/core/sampling/uptime.js';
import { countOf } from '../../src/core/sampling/values.js';
import { counter } from './support.js';

const TOP = 2 ** 32;
const G = 1e9;
const _ = null;

/** The rates between readings a second apart. State passes through JSON. */
function rates(counts: (number | bigint)[], interval = {}) {
  let state: CounterState = { count: countOf(counter(counts[0]))!, pace: undefined, fall: undefined };
  return counts.slice(1).map((each) => {
    const value = counter(each);
    const count = countOf(value)!;
    const { rate, ...kept } = nextStep(state, count, value.type, {
      span: 1000,
      sawUptime: true,
      hasMisses: false,
      ...interval,
    });
    state = JSON.parse(JSON.stringify({ count, ...kept }));
    return rate ?? null;
  });
}

function rising(start: number, steps: number[]) {
  const counts = [start];
  for (const step of steps) counts.push((counts.at(-1)! + step) % TOP);
  return counts;
}

describe('a real wrap is a rate', () => {
  it.each([
    ['on the first pair', 4_294_967_246, [100]],
    ['on a busy port, from the first pair', 2 * G, [3 * G, 3 * G, 3 * G, 3 * G]],
    ['on a busy port that starts at 0', 0, [3 * G, 3 * G, 3 * G]],
    ['on a port that goes nearly all the way round', 5, [4.2 * G, 4.2 * G, 4.2 * G]],
    ['on a port whose load swings', G, [G, 3 * G, 0.5 * G, 2 * G, 3.5 * G, 3 * G]],
    ['by way of the highest count', TOP - 201, [100, 100, 100]],
    ['on a port that was idle', TOP - 1000, [0, 0, 5000]],
    ['with a burst on a port that was idle', 4 * G, [0, 0, G]],
    ['with a burst on a slow port', TOP - 1e6, [100, 100, 2e8]],
  ])('%s', (_, start, steps) => expect(rates(rising(start, steps))).toEqual(steps));

  it('at any steady pace, from any start', () => {
    const [start, step] = [fc.integer({ min: 1, max: TOP - 1 }), fc.integer({ min: 1, max: 4 * G })];
    fc.assert(
      fc.property(start, step, (start, step) => {
        const counts = rising(start, [step, step, step, step]);
        // A first pair that ends just above 0 looks cleared.
        fc.pre(!counts.includes(0) && counts[1] > step / 64);
        expect(rates(counts)).toEqual([step, step, step, step]);
      }),
    );
  });

  it('after one gap, where an idle port turns very busy', () => {
    expect(rates(rising(2 * G, [0, 3 * G, 3 * G, 3 * G]))).toEqual([0, _, 3 * G, 3 * G]);
  });

  it('of 64 bits, to the last digit', () => {
    expect(rates([2n ** 64n - 105n, 2n ** 64n - 5n, 10n])).toEqual([100, 15]);
  });
});

describe('a fall that is no wrap is a gap', () => {
  it.each([
    ['a dip by 3', [5000, 5100, 5097, 5200], [100, _, 50]],
    ['a dip on the first pair', [5100, 5097, 5197], [_, 48.5]],
    ['a count that keeps falling', [5100, 5097, 5094, 5091], [_, _, _]],
    ['a dip on a busy port', [1, 3 * G, 3 * G - 3, (9 * G) % TOP], [3 * G - 1, _, _]],
    ['a dip that lasts', [3 * G, 3 * G + 100, G, G + 100, 3 * G + 400], [100, _, 100, _]],
    ['a dip that comes only part of the way back', [3 * G, 3 * G + 100, G, 3 * G], [100, _, _]],
    ['a dip just before a wrap', [TOP - 200, TOP - 100, G, 100, 200], [100, _, _, 100]],
    ['a dip just after a wrap', [TOP - 98, 2, TOP - 1, 202, 302], [100, _, 100, 100]],
    ['-1 once', [1000, 1100, TOP - 1, 1300, 1400], [100, _, 100, 100]],
    ['-1 once, from high up', [3 * G, 3 * G + 100, TOP - 1, 3 * G + 300, 3 * G + 400], [100, _, _, 100]],
    ['-1 once, of 64 bits', [1000n, 1100n, 2n ** 64n - 1n, 1300n, 1400n], [100, _, 100, 100]],
    ['0 once', [5000, 5100, 0, 5300, 5400], [100, _, _, 100]],
    ['0 once, near the top', [TOP - 900, TOP - 800, 0, TOP - 600, TOP - 500], [100, _, _, 100]],
    ['0 once, just below the top', [TOP - 9000, TOP - 8000, 0, TOP - 1500, TOP - 500], [1000, _, _, 1000]],
    ['0 once, across a wrap', [TOP - 150, TOP - 50, 0, 150, 250], [100, _, _, 100]],
    ['0 once, on the first pair', [3 * G, 0, 3 * G + 200], [_, _]],
    ['0 twice', [5000, 0, 0, 5300, 5400], [_, 0, _, 100]],
    ['0 once, of 64 bits', [10n ** 12n, 0n, 10n ** 12n + 300n, 10n ** 12n + 400n], [_, _, 100]],
    ['0 at the start, of 64 bits', [0n, 10n ** 12n, 10n ** 12n + 100n], [_, 100]],
    ['a cleared counter', [4 * G, 4 * G + 100, 40, 140], [100, _, 100]],
    ['a cleared counter, on the first pair', [3 * G, 40, 140], [_, 100]],
    ['a cleared counter on a busy port', [1.5 * G, 2 * G, 0.2 * G, 0.7 * G], [0.5 * G, _, 0.5 * G]],
    ['a cleared counter of 64 bits', [10n ** 19n, 40n, 140n], [_, 100]],
  ])('%s', (_, counts, expected) => expect(rates(counts)).toEqual(expected));

  it('for a dip of any size, and its way back is no spike', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1000, max: 3.7 * G }),
        fc.double({ min: 0, max: 1, noNaN: true }),
        (start, share) => {
          const low = Math.floor((start + 99) * share);
          const [, down, up, after] = rates([start, start + 100, low, start + 300, start + 400]);
          expect([down, after]).toEqual([_, 100]);
          expect(up ?? 0).toBeLessThanOrEqual(500);
        },
      ),
    );
  });

  it('where it may be a restart that no sysUpTime shows', () => {
    expect(rates([2 * G, G], { sawUptime: false })).toEqual([_]);
    expect(rates([TOP - 5, 10], { sawUptime: false })).toEqual([15]);
  });
});

it('has a gap where a busy counter may have gone round during lost polls', () => {
  const interval = { span: 2000, sawUptime: true, hasMisses: true };
  const after = (pace: number) => nextStep({ count: 5, pace, fall: undefined }, G + 5, 'Counter32', interval);
  expect([after(3 * G).rate, after(G).rate]).toEqual([undefined, G / 2]);
});

describe('a restart', () => {
  it.each([
    ['uptime moves on', 5000, 6000, 10, false],
    ['uptime stands still, as in a recording', 5000, 5000, 600, false],
    ['uptime goes back', 5000, 200, 10, true],
    ['uptime wraps after 497 days', TOP - 300, 700, 10, false],
    ['uptime has passed the old one during a long silence', 500, 6000, 600, true],
    ['there is no uptime', undefined, undefined, 10, false],
  ])('when %s', (_, before, after, seconds, expected) => {
    expect(restarted(before, after, seconds * 1000)).toBe(expected);
  });
});
