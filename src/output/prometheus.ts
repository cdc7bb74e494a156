// Prometheus's text format, version 0.0.4. It must be written as UTF-8, which turns a lone surrogate into
// U+FFFD, so any string makes a valid label value.

export const PROMETHEUS_CONTENT_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

export interface MetricFamily {
  /** Unique on its page. */
  readonly name: string;
  readonly help: string;
  readonly type: 'counter' | 'gauge' | 'histogram' | 'summary' | 'untyped';
  /** They are read only as the page is written. No two may have the same labels. */
  readonly samples: Iterable<MetricSample>;
}

export interface MetricSample {
  readonly labels: LabelText;
  /** A string is the digits of a number that JavaScript's would round. */
  readonly value: number | bigint | string;
  /** Of a histogram or a summary. */
  readonly suffix?: '_bucket' | '_sum' | '_count';
}

/** What `label` gives, any number of them joined with `+`. Samples can share it, and so spare the escaping. */
export type LabelText = string;

const PIECE_SIZE = 64 * 1024;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '"': '\\"', '\n': '\\n' };

/** A page of metrics, a piece at a time, since a million series are over 100 MB. */
export function* metricsPage(families: Iterable<MetricFamily>): Generator<string> {
  let text = '';
  for (const family of families) {
    const name = metricName(family.name);
    text += `# HELP ${name} ${family.help.replace(/[\\\n]/g, escaped)}\n# TYPE ${name} ${family.type}\n`;
    for (const { labels, value, suffix = '' } of family.samples) {
      text += `${name}${suffix}${labels && `{${labels.slice(1)}}`} ${valueText(value)}\n`;
      if (text.length < PIECE_SIZE) continue;
      yield text;
      text = '';
    }
  }
  yield text;
}

export function label(name: string, value: string): LabelText {
  return `,${labelName(name)}="${value.replace(/[\\"\n]/g, escaped)}"`;
}

/** With `_` for each character that a metric's name cannot have, and before a leading digit. */
export function metricName(name: string): string {
  return name.replace(/[^\w:]|^(?=\d|$)/g, '_');
}

/** As `metricName`, but a label's name has no colon. */
export function labelName(name: string): string {
  return name.replace(/\W|^(?=\d|$)/g, '_');
}

function escaped(character: string): string {
  return ESCAPES[character]!;
}

function valueText(value: MetricSample['value']): string {
  if (typeof value !== 'number' || Number.isNaN(value)) return `${value}`;
  if (!Number.isFinite(value)) return value > 0 ? '+Inf' : '-Inf';
  // V8 keeps what `${number}` makes among its long-lived objects, where a million a page would double the heap.
  return JSON.stringify(value);
}
