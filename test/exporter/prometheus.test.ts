// The configurations in docs/exporter.md, under a real Prometheus.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { startAgent } from '../agent/support.js';
import { freeTcpPort } from '../support/ports.js';
import { folder, start } from '../support/run.js';
import { has, which } from '../support/tools.js';
import { startExporter } from './support.js';

const [EXAMPLE, SHARDING] = Array.from(
  readFileSync('docs/exporter.md', 'utf8').matchAll(/^```yaml\n(.*?)^```/gms),
  (found) => found[1]!,
);
const WAIT = { timeout: 50_000, interval: 250 };

async function startTargets(count: number) {
  const agent = await startAgent(Array(count - 1).fill('--listen=udp:127.0.0.1:0'));
  const targets = () => Array.from(agent.stdout.matchAll(/udp:(\S+)\n/g), (found) => found[1]!);
  await vi.waitFor(() => expect(targets()).toHaveLength(count), WAIT);
  return targets();
}

/** Gives a function that runs a query, and resolves to each value by its instance. */
async function startPrometheus(config: string, targets: string[], hosts: Record<string, { origin: string }>) {
  let text = config.replace(/\[192\.0\.2[^\]]*\]/, JSON.stringify(targets));
  for (const [name, { origin }] of Object.entries(hosts))
    text = text.replaceAll(`'${name}:9116'`, `'${new URL(origin).host}'`);
  // Nothing but our own servers may be scraped.
  expect(text).not.toMatch(/192\.0\.2|:9116'/);
  const home = folder({ 'prometheus.yml': `global: { scrape_interval: 2s }\n${text}` });
  const address = `127.0.0.1:${await freeTcpPort()}`;
  start(which('prometheus')!, [
    `--config.file=${join(home, 'prometheus.yml')}`,
    `--storage.tsdb.path=${join(home, 'data')}`,
    `--web.listen-address=${address}`,
  ]);
  return async (query: string) => {
    const { data } = await (
      await fetch(`http://${address}/api/v1/query?${new URLSearchParams({ query })}`)
    ).json();
    return Object.fromEntries(data.result.map(({ metric, value }) => [metric.instance, Number(value[1])]));
  };
}

const each = (targets: string[], value: number) =>
  Object.fromEntries(targets.map((target) => [target, value]));

describe.runIf(has('promtool')).concurrent('Prometheus', () => {
  it('scrapes targets and the exporter by the example', async () => {
    const [targets, exporter] = await Promise.all([startTargets(2), startExporter()]);
    const query = await startPrometheus(EXAMPLE, targets, { '127.0.0.1': exporter });
    await vi.waitFor(async () => {
      expect(await query('up')).toEqual(each([...targets, new URL(exporter.origin).host], 1));
      expect(await query('count by (instance) (ifHCInOctets)')).toEqual(each(targets, 24));
      expect(await query('ifOperStatus{ifAlias="uplink to core-1"}')).toEqual(each(targets, 1));
    }, WAIT);
  });

  it('shards targets over two exporters', async () => {
    // With this many, the chance that all fall to one exporter is one in eight million.
    const [targets, first, second] = await Promise.all([startTargets(24), startExporter(), startExporter()]);
    const config = EXAMPLE.replace(/^.*target_label: __address__[\s\S]*/m, SHARDING);
    const query = await startPrometheus(config, targets, { 'exporter-0': first, 'exporter-1': second });
    await vi.waitFor(async () => expect(await query('ifNumber')).toEqual(each(targets, 24)), WAIT);
    const pages = await Promise.all([first.series('/metrics'), second.series('/metrics')]);
    const shares = pages.map((page) => page.snmpkit_remembered_targets);
    expect([shares[0] + shares[1], Math.min(...shares) > 0]).toEqual([24, true]);
  });
});
