// What scan prints. Its text and its CSV are both files that --hosts reads.
import { formatHost } from '../core/fleet/hosts.js';
import type { Finding } from '../core/fleet/scan.js';
import { monotonic } from '../core/time.js';
import type { DeviceInfo } from '../core/topics/device.js';
import { formatCount } from '../core/words.js';
import type { OutputFormat } from './printer.js';
import { errorRecord, RecordFormatter } from './records.js';
import type { Sink } from './sink.js';
import { escapeLine, type Palette } from './terminal.js';
import { formatDuration } from './units.js';

/** What a finding adds to standard output. */
export type ScanFormatter = (agent: string, finding: Finding) => string;

const NO_DEVICE: DeviceInfo = {
  name: null,
  vendor: null,
  model: null,
  software: null,
  serial: null,
  location: null,
  contact: null,
  uptime: null,
  description: null,
  objectId: null,
};
const LONGEST_IPV4 = '255.255.255.255';
const MAX_DESCRIPTION = 60;

/** `auths` are the names that are tried, which decide where comments start. */
export function scanFormatter(
  format: OutputFormat,
  auths: readonly (string | undefined)[],
  destination: Pick<Sink, 'isTerminal'>,
  palette: Palette,
): ScanFormatter {
  if (format === 'text') {
    const width = Math.max(...auths.map((auth) => formatHost({ agent: LONGEST_IPV4, auth }).length));
    return (agent, finding) => hostsLine(agent, finding, width, palette);
  }
  const records = new RecordFormatter(format, ['auth', ...Object.keys(NO_DEVICE)], destination);
  return (agent, finding) => {
    if (finding.kind === 'silent') return records.lines([], agent);
    if (finding.kind !== 'device') return records.failure(agent, finding.error);
    const { auth = null, device = NO_DEVICE, error } = finding;
    return records.lines([{ auth, ...device, error: error && errorRecord(error) }], agent);
  };
}

/** How a scan stands, as a line of progress and as a summary. */
export class ScanTally {
  readonly counts: Record<Finding['kind'], number> = { device: 0, refused: 0, failed: 0, silent: 0 };
  readonly #total: number;
  readonly #started = monotonic();

  constructor(total: number) {
    this.#total = total;
  }

  text(): string {
    const { device, refused, failed, silent } = this.counts;
    const done = device + refused + failed + silent;
    const parts = [
      `${formatCount(device)} answered`,
      ...(refused > 0 ? [`${formatCount(refused)} refused`] : []),
      ...(failed > 0 ? [`${formatCount(failed)} failed`] : []),
    ];
    const elapsed = formatDuration((monotonic() - this.#started) / 1000);
    return `${formatCount(done)} of ${formatCount(this.#total)} tried in ${elapsed}: ${parts.join(', ')}`;
  }
}

/** All that a device says stays in a comment, on one line. */
function hostsLine(agent: string, finding: Finding, width: number, palette: Palette): string {
  if (finding.kind === 'refused') {
    return `${palette.warning(escapeLine(`# ${agent} refuses ${finding.error.message}`))}\n`;
  }
  if (finding.kind !== 'device') return '';
  const host = escapeLine(formatHost({ agent, auth: finding.auth }));
  const about = escapeLine(describe(finding.device ?? NO_DEVICE));
  return about ? `${palette.name(host.padEnd(width))}  # ${about}\n` : `${palette.name(host)}\n`;
}

/** As in `sw1: Cisco WS-C3750-48TS, 12.2(55)SE (Rack 4)`. */
function describe({ name, vendor, model, software, location, description }: DeviceInfo): string {
  const start =
    description &&
    Array.from(description.split(/[\r\n]/)[0]!)
      .slice(0, MAX_DESCRIPTION)
      .join('');
  const product = model ? join([model.startsWith(vendor ?? '') ? null : vendor, model], ' ') : vendor;
  const what = join([product, software ?? (model ? null : start)], ', ');
  return join([join([name, what], ': '), location && `(${location})`], ' ');
}

function join(parts: readonly (string | null)[], separator: string): string {
  return parts.filter(Boolean).join(separator);
}
