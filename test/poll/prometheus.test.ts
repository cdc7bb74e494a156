import { expect, it } from 'vitest';
import { label, metricsPage } from '../../src/output/prometheus.js';
import { run } from '../support/run.js';
import { has, which } from '../support/tools.js';

const samples = [
  { labels: '', value: 2n ** 64n - 1n },
  { labels: label('1st:port', 'a"\\\n\ud800') + label('b', ''), value: -Infinity },
  { labels: label('c', 'é'), value: Number.NaN },
];
const families = [{ name: '9 lives-left', help: 'a\\b\n"c"', type: 'gauge', samples }] as const;
const page = Buffer.from([...metricsPage(families)].join(''));

it('makes any name, text and number valid', () => {
  expect(page.toString().split('\n')).toEqual([
    '# HELP _9_lives_left a\\\\b\\n"c"',
    '# TYPE _9_lives_left gauge',
    '_9_lives_left 18446744073709551615',
    '_9_lives_left{_1st_port="a\\"\\\\\\n\ufffd",b=""} -Inf',
    '_9_lives_left{c="é"} NaN',
    '',
  ]);
});

it.runIf(has('promtool'))('passes promtool', async () => {
  expect(await run(which('promtool')!, ['check', 'metrics'], { input: page })).toMatchObject({ code: 0 });
});
