// The exporter's pages for people. They are given the modules alone, and show nothing of any credentials.
import type { Metric, Module } from '../../core/exporter/module.js';
import { formatOid } from '../../core/protocol/oid.js';
import { VERSION } from '../../version.js';

type Modules = ReadonlyMap<string, Module>;

export function homePage(modules: Modules, telemetryPath: string): string {
  return `snmpkit exporter ${VERSION}

Scrape a target:  /snmp?target=HOST&module=MODULE&auth=AUTH
What is read:     /config
Its own metrics:  ${telemetryPath}

Modules: ${[...modules.keys()].join(', ')}
`;
}

/** What each module reads, which for a generator.yml is written nowhere else. */
export function configPage(modules: Modules): string {
  const sections = Array.from(modules, ([name, { walk, get, filters, metrics }]) => [
    name,
    ...filters.map(({ oid, targets }) => `  filter ${targets.map(formatOid).join(' ')} by ${formatOid(oid)}`),
    ...walk.map((oid) => `  walk ${formatOid(oid)}`),
    ...get.map((oid) => `  get ${formatOid(oid)}`),
    ...metrics.map(
      (metric) => `  metric ${metric.name}{${labelNames(metric)}} ${metric.type} ${formatOid(metric.oid)}`,
    ),
    '',
  ]);
  return sections.flat().join('\n');
}

function labelNames({ indexes, lookups }: Metric): string {
  const names = new Set(indexes.map(({ labelName }) => labelName));
  for (const { labels, labelName } of lookups) {
    if (labels.length > 0) names.add(labelName);
    else names.delete(labelName);
  }
  return [...names].sort().join();
}
