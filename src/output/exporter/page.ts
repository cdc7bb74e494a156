// The page of a scrape. Families and labels are in the order of their names, as snmp_exporter has them.
import type { Labels } from '../../core/exporter/labels.js';
import type { Packets } from '../../core/exporter/scraper.js';
import type { Family } from '../../core/exporter/series.js';
import { type LabelText, label, type MetricFamily, type MetricSample, metricName } from '../prometheus.js';

export interface ModuleResult {
  readonly name: string;
  readonly families: readonly Family[];
  readonly packets: Packets;
  readonly values: number;
  readonly errors: number;
  readonly walkSeconds: number;
  readonly seconds: number;
}

const OF_EACH_MODULE: readonly (readonly [
  name: string,
  help: string,
  value: (result: ModuleResult) => number,
])[] = [
  ['snmp_scrape_duration_seconds', 'How long the module took in all.', ({ seconds }) => seconds],
  ['snmp_scrape_walk_duration_seconds', 'How long its requests took.', ({ walkSeconds }) => walkSeconds],
  ['snmp_scrape_packets_sent', 'Requests sent, with retries.', ({ packets }) => packets.sent],
  ['snmp_scrape_packets_retried', 'Requests sent again.', ({ packets }) => packets.retried],
  ['snmp_scrape_pdus_returned', 'Values that the agent returned.', ({ values }) => values],
  ['snmpkit_scrape_agent_errors', 'Subtrees and objects that ended in an error.', ({ errors }) => errors],
];

/** Of series with the same name and labels the first is kept, since Prometheus takes only one. */
export function scrapePage(results: readonly ModuleResult[]): MetricFamily[] {
  const page = new Page();
  for (const { families } of results) for (const family of families) page.add(family);
  for (const [name, help, value] of OF_EACH_MODULE) {
    const series = results.map((result) => ({
      labels: new Map([['module', result.name]]),
      value: value(result),
    }));
    page.add({ name, help, type: 'gauge', series });
  }
  page.add({
    name: 'snmpkit_scrape_duplicate_series',
    help: 'Series left out because another has the same name and labels.',
    type: 'gauge',
    series: [{ labels: new Map(), value: page.duplicates }],
  });
  return page.families();
}

type OpenFamily = MetricFamily & { readonly samples: MetricSample[]; readonly seen: Set<LabelText> };

class Page {
  duplicates = 0;
  readonly #families = new Map<string, OpenFamily>();
  readonly #texts = new Map<Labels, LabelText>();

  add({ name: given, help, type, series }: Family): void {
    if (series.length === 0) return;
    const name = metricName(given);
    const family: OpenFamily = this.#families.get(name) ?? { name, help, type, samples: [], seen: new Set() };
    this.#families.set(name, family);
    for (const { labels, value } of series) {
      const text = this.#textOf(labels);
      if (family.seen.has(text)) this.duplicates++;
      else family.samples.push({ labels: text, value });
      family.seen.add(text);
    }
  }

  families(): MetricFamily[] {
    return [...this.#families.keys()].sort().map((name) => this.#families.get(name)!);
  }

  #textOf(labels: Labels): LabelText {
    let text = this.#texts.get(labels);
    if (text === undefined) {
      const names = [...labels.keys()].sort();
      text = names.map((name) => label(name, labels.get(name)!)).join('');
      this.#texts.set(labels, text);
    }
    return text;
  }
}
