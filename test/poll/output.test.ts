import { describe, expect, it } from 'vitest';
import { Board } from '../../src/output/poll/board.js';
import { Metrics } from '../../src/output/poll/metrics.js';
import { plot } from '../../src/output/poll/plot.js';
import { resultJson } from '../../src/output/poll/records.js';
import { textSink } from '../../src/output/poll/sink.js';
import { metricsPage } from '../../src/output/prometheus.js';
import { PLAIN } from '../../src/output/terminal.js';
import { messageSink } from '../../src/services/poller/sinks.js';
import { run } from '../support/run.js';
import { has, which } from '../support/tools.js';
import { counter, device, gauge, IF, IFX, jobWith, text } from './support.js';

const HOSTILE = 'a"} 1\nup{x="\\ é\u202e';
const job = jobWith(`
  { id: "bits/s (ms)", units: "\\"", labels: [ifAlias], dimensions: [
    { name: in, oid: ifHCInOctets, algorithm: incremental, multiplier: -8 }] },
  { id: speed, title: Speed, units: Mbit/s, multiply_range: [1, 2], dimensions: [
    { name: "\\e[2J", oid: ifSpeed, divisor: 1000000 }, { name: errors, oid: ifInErrors }] }`);
const agent = device({
  [`${IF}.5.1`]: gauge(2_500_000),
  [`${IF}.14.1`]: counter(3),
  [`${IFX}.6.1`]: counter(2n ** 64n - 1n),
  [`${IFX}.18.1`]: text(HOSTILE),
});
const { result } = await agent.poller().poll(job);
const failed = (
  await device({ [`${IF}.5.1`]: 'genErr' })
    .poller()
    .poll({ ...job, name: 'b' })
).result;

describe('JSON Lines', () => {
  const lines = resultJson(result)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const lead = { time: new Date(result.time).toISOString(), job: 'a', agent: 'h' };

  it('has a line for each sample, and one for the poll', () => {
    expect(lines[0]).toEqual({
      ...lead,
      ...{ chart: 'speed_1', index: '1', units: 'Mbit/s', dimension: '\x1b[2J', oid: `${IF}.5.1` },
      ...{ type: 'Gauge32', raw: 2_500_000, value: 2.5 },
    });
    expect(lines[2]).toMatchObject({ chart: 'speed_2', type: 'noSuchObject', raw: null, value: null });
    expect(lines[4]).toMatchObject({
      labels: { ifAlias: HOSTILE },
      raw: '18446744073709551615',
      value: null,
    });
    expect(lines[5]).toEqual({ ...lead, up: true, duration: expect.any(Number), samples: 5, missing: 2 });
  });

  it('names the error', () => {
    const last = JSON.parse(resultJson(failed).trimEnd().split('\n').at(-1)!);
    expect(last).toMatchObject({ up: false, error: { code: 'AGENT_ERROR', message: expect.any(String) } });
  });
});

it('names only a few of many jobs that run late', () => {
  const lines: string[] = [];
  const sink = messageSink((_, line) => lines.push(line));
  for (let n = 0; n < 100; n++) sink.skipped!({ ...job, name: `j${n}` }, 1);
  expect(lines).toHaveLength(11);
  expect(lines.slice(-2)).toEqual([expect.stringContaining('j9: '), expect.stringContaining('more jobs')]);
});

describe('a slow reader', () => {
  it('holds results back, and then gets them all in order', async () => {
    const written: string[] = [];
    let catchUp = () => {};
    const behind = new Promise<void>((done) => {
      catchUp = done;
    });
    const reader = { write: (text: string) => written.push(text), drained: () => behind };
    const sink = textSink(reader, ({ time }) => `${time}`);
    for (const time of [1, 2, 3]) {
      sink.write({ ...result, time });
      await new Promise(setImmediate);
    }
    expect(written).toEqual(['1']);
    catchUp();
    await sink.close!();
    expect(written).toEqual(['1', '23']);
  });
});

describe('Prometheus', () => {
  const metrics = new Metrics();
  for (const each of [result, failed, failed]) metrics.write(each);
  metrics.skipped(job, 3);
  const page = [...metricsPage(metrics.families())].join('');
  const a = 'job_name="a",agent="h"';

  it('keeps counters whole and unscaled, scales the rest, and escapes text', () => {
    expect(page.match(/^snmpkit_(value|count_total)\{.*/gm)?.length).toBe(3);
    expect(page).toContain(`value{${a},chart="speed_1",index="1",dimension="\x1b[2J",units="Mbit/s"} 2.5\n`);
    expect(page).toContain(`count_total{${a},chart="speed_1",index="1",dimension="errors"} 3\n`);
    expect(page).toContain(
      `if_alias="a\\"} 1\\nup{x=\\"\\\\ é\u202e",dimension="in"} 18446744073709551615\n`,
    );
  });

  it('tells how each job fares', () => {
    expect(page).toContain(`snmpkit_job_up{${a}} 1\nsnmpkit_job_up{job_name="b",agent="h"} 0\n`);
    expect(page).toContain('snmpkit_job_errors_total{job_name="b",agent="h"} 2\n');
    expect(page).toContain(`snmpkit_job_skipped_total{${a}} 3\n`);
  });

  it.runIf(has('promtool'))('passes promtool', async () => {
    const check = (input: string) => run(which('promtool')!, ['check', 'metrics'], { input });
    expect(await check(page)).toEqual({ code: 0, stdout: '', stderr: '' });
    expect((await check(page.replaceAll('\\"', '"'))).code).not.toBe(0);
  });
});

describe('terminal charts', () => {
  const draw = (type: 'line' | 'area' | 'stacked', series: number[][]) =>
    plot(series, { type, width: 4, height: 1, paints: [String] });

  it('draw lines, areas and stacks, with a blank for a gap', () => {
    expect(draw('line', [[3, Number.NaN, 0]]).lines).toEqual([' ⠉ ⣀']);
    expect(draw('area', [[0, 1, 2, 3]]).lines).toEqual(['⣀⣤⣶⣿']);
    expect(draw('area', [[1], [-2]])).toMatchObject({ high: 1, low: -2 });
    expect(draw('stacked', [[1], [2]])).toEqual({ lines: ['   ⣿'], high: 3, low: 0 });
  });

  it.each([4, 10, 40, Infinity])('fit %s rows, and escape what a terminal would obey', (rows) => {
    const board = new Board([job], PLAIN);
    board.write(result);
    const lines = board.render(80, rows);
    expect(lines.length).toBeLessThanOrEqual(rows);
    expect(lines.join('')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(lines.join('\n')).toContain(rows === 4 ? '3 more charts' : '2.5 Mbit/s');
    expect(lines.join('').includes('┤')).toBe(rows === 40);
  });
});
