// The exporter's own metrics. Those that snmp_exporter has too go by its names.
import type { Packets } from '../../core/exporter/scraper.js';
import { label, type MetricFamily, type MetricSample } from '../../output/prometheus.js';
import { VERSION } from '../../version.js';

interface Histogram {
  /** For each of `BUCKETS`, how many took no longer. */
  readonly counts: number[];
  sum: number;
}

const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, Infinity];

export class Telemetry {
  readonly packets: Packets = { sent: 0, retried: 0 };
  badRequests = 0;
  refused = 0;
  failed = 0;
  lastReloadWorked = true;
  readonly #durations = new Map<string, Histogram>();

  observe(module: string, seconds: number): void {
    const histogram = this.#durations.get(module) ?? { counts: BUCKETS.map(() => 0), sum: 0 };
    this.#durations.set(module, histogram);
    histogram.sum += seconds;
    for (const [at, bound] of BUCKETS.entries()) if (seconds <= bound) histogram.counts[at]!++;
  }

  families(now: { readonly inFlight: number; readonly remembered: number }): MetricFamily[] {
    const { user, system } = process.cpuUsage();
    return [
      single('process_cpu_seconds_total', 'User and system CPU time.', (user + system) / 1e6),
      single('process_resident_memory_bytes', 'Resident memory.', process.memoryUsage.rss()),
      single('process_start_time_seconds', 'When the process started.', performance.timeOrigin / 1000),
      {
        name: 'snmp_collection_duration_seconds',
        help: 'How long the scrapes of a module took.',
        type: 'histogram',
        samples: [...this.#durations].flatMap(([module, histogram]) => samplesOf(module, histogram)),
      },
      single('snmp_packet_retries_total', 'Requests sent again.', this.packets.retried),
      single('snmp_packets_total', 'Requests sent, with retries.', this.packets.sent),
      single('snmp_request_errors_total', 'Scrapes with a wrong or forbidden parameter.', this.badRequests),
      single('snmp_request_in_flight', 'Scrapes that are under way.', now.inFlight),
      single('snmpkit_build_info', 'The version of snmpkit.', 1, label('version', VERSION)),
      single(
        'snmpkit_config_last_reload_successful',
        'Whether the last reload worked.',
        +this.lastReloadWorked,
      ),
      single('snmpkit_remembered_targets', 'Pairs of target and module that are remembered.', now.remembered),
      single('snmpkit_scrapes_failed_total', 'Scrapes that gave no series.', this.failed),
      single('snmpkit_scrapes_refused_total', 'Scrapes that there was no room or time for.', this.refused),
    ];
  }
}

function single(name: string, help: string, value: number, labels = ''): MetricFamily {
  return { name, help, type: name.endsWith('_total') ? 'counter' : 'gauge', samples: [{ labels, value }] };
}

function samplesOf(module: string, { counts, sum }: Histogram): MetricSample[] {
  const labels = label('module', module);
  const buckets = BUCKETS.map(
    (bound, at): MetricSample => ({
      suffix: '_bucket',
      labels: labels + label('le', bound === Infinity ? '+Inf' : `${bound}`),
      value: counts[at]!,
    }),
  );
  return [
    ...buckets,
    { suffix: '_sum', labels, value: sum },
    { suffix: '_count', labels, value: counts.at(-1)! },
  ];
}
