import { expect, it } from 'vitest';
import { simulate } from '../../src/core/agent/simulate.js';
import { DEFAULT_WALK_PARAMETERS } from '../../src/core/exporter/module.js';
import { Scraper } from '../../src/core/exporter/scraper.js';
import { parseOid } from '../../src/core/protocol/oid.js';
import { Client } from '../../src/core/session/client.js';
import { parseRecording } from '../../src/index.js';
import { E } from '../support/snmpd.js';

const module = {
  walk: [parseOid(E)],
  get: [],
  filters: [],
  metrics: [],
  walkParameters: DEFAULT_WALK_PARAMETERS,
};
const rowsFrom = (first: number, step: number) => Array.from({ length: 900 }, (_, n) => first + n * step);

/** A scraper, and an agent whose rows a test may change. */
function setUp(maxWeight?: number) {
  const state = { opened: 0, closed: 0 };
  let recording;
  const objects = {
    get: (oid) => recording.get(oid),
    next: (oid) => recording.next(oid),
  };
  const agent = (receive) => {
    state.opened++;
    return { ...simulate(objects, { community: 'public' })(receive), close: () => state.closed++ };
  };
  const scraper = new Scraper((options) => new Client().open(options), { sent: 0, retried: 0 }, maxWeight);
  async function scrape(key: string, rows: number[]) {
    recording = parseRecording(rows.map((row) => `${E}.${row}|2|${row}\n`).join(''));
    const session = { agent, community: 'public' };
    const { values, packets } = await scraper.scrape({
      key,
      module,
      session,
      signal: new AbortController().signal,
    });
    expect(values.under([]).map(({ value }) => value.value)).toEqual(rows);
    return packets.sent;
  }
  return { state, scraper, scrape };
}

it('needs fewer requests the second time, and follows rows that came and went', async () => {
  const { state, scrape } = setUp();
  const first = await scrape('a', rowsFrom(1, 2));
  expect(await scrape('a', rowsFrom(1, 2))).toBeLessThan(first);
  await scrape('a', rowsFrom(100, 3));
  await scrape('a', [5]);
  expect(state.opened).toBe(1);
});

it('forgets the longest unused target, and closes its session', async () => {
  const { state, scraper, scrape } = setUp(15_000);
  for (const key of ['a', 'b', 'a', 'c', 'a']) await scrape(key, [1]);
  expect([scraper.remembered, state.opened, state.closed]).toEqual([2, 3, 1]);
  scraper.close();
  expect([scraper.remembered, state.closed]).toEqual([0, 3]);
});

it('gives two scrapes at once a session each, and keeps one', async () => {
  const { state, scrape } = setUp();
  await Promise.all([scrape('a', [1, 2]), scrape('a', [1, 2])]);
  expect([state.opened, state.closed]).toEqual([2, 1]);
});

it('gives up on an agent whose column has no end', async () => {
  const root = parseOid(E);
  const next = (oid) => ({
    oid: [...root, (oid[root.length] ?? 0) + 1],
    value: { type: 'Integer', value: 1 },
  });
  const session = { agent: simulate({ next }, { community: 'public' }), community: 'public' };
  const scrape = setUp().scraper.scrape({ key: 'a', module, session, signal: new AbortController().signal });
  await expect(scrape).rejects.toThrow('past the limit of 1000000 values');
});
