import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { roundAt, Schedule } from '../../src/core/nats/schedule.js';
import { jobsOf } from '../poll/support.js';

const CHARTS = 'charts: [{ id: c, dimensions: [{ name: d, oid: 1.3.6.1.2.1.1.3.0 }] }]';
const schedule = (...jobs: string[]) =>
  new Schedule(jobsOf(`jobs: [${jobs.map((job) => `{ ${job}, ${CHARTS} }`)}]`));
const many = schedule(
  ...Array.from({ length: 300 }, (_, n) => `name: j${n}, hostname: h, update_every: ${[1, 2.5, 60][n % 3]}`),
);
const NOW = 1_800_000_000_000;

describe('the schedule', () => {
  it('has each round due once, however time is cut up', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(1000), { maxLength: 30 }), (pauses) => {
        const due: string[] = [];
        let now = NOW;
        for (const pause of pauses) {
          for (const [{ id }, round] of many.due(now, now + pause)) due.push(`${id} ${round}`);
          now += pause;
        }
        const expected = [...many.entries.values()].flatMap(({ id, offset, job }) => {
          const [first, last] = [NOW, now].map((time) => Math.floor((time - offset) / job.interval));
          return Array.from({ length: last - first }, (_, n) => `${id} ${first + 1 + n}`);
        });
        expect(due.sort()).toEqual(expected.sort());
      }),
      { numRuns: 30 },
    );
  });

  it('has only the last round of each job due after a long pause, and none when the clock goes back', () => {
    expect([...many.due(NOW - 86_400_000, NOW)]).toHaveLength(300);
    expect([...many.due(NOW, NOW - 5)]).toEqual([]);
  });

  it('counts a poll in the last quarter of a round for the next', () => {
    const [entry] = schedule('name: a, hostname: h, update_every: 10').entries.values();
    expect([-1, 0, 7499, 7500].map((late) => roundAt(entry, 50_000 + entry.offset + late))).toEqual([
      5, 5, 5, 6,
    ]);
  });

  it('names a job as other releases do, whatever its secret and its place in the file', () => {
    const [a, b] = ['name: a, hostname: h', 'name: b, hostname: h'];
    const [{ id, offset }] = schedule(a).entries.values();
    expect([id, offset]).toMatchInlineSnapshot(`
      [
        "aaaa4cd245121dd8932b",
        6051,
      ]
    `);
    expect(schedule(b, `${a}, community: other`).id).toBe(schedule(a, b).id);
    expect(schedule('name: a, hostname: other').entries.has(id)).toBe(false);
  });
});
