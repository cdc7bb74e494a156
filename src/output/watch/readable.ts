// A sample as people read it.
import type { MibNode } from '../../core/mib/model.js';
import type { Value } from '../../core/protocol/value.js';
import { countOf } from '../../core/sampling/values.js';
import type { Sample } from '../../core/watch/watcher.js';
import { formatCount } from '../../core/words.js';
import { formatDuration, formatQuantity } from '../units.js';

export interface Readable {
  /** A counter's rate, or else the value. Undefined for a counter with no rate. */
  readonly text: string | undefined;
  /** What to chart. Undefined for a gap, and for what is no quantity. */
  readonly point: number | undefined;
}

type Unit = readonly [words: RegExp, symbol: string, factor: number];

/** By the words of a UNITS clause. In MIBs a kilobyte is 1,024 bytes. */
const UNITS: readonly Unit[] = [
  [/^(octets?|bytes?)$/i, 'B', 1],
  [/^(kb|kbytes?|kilobytes?)$/i, 'B', 1024],
  [/^(bps|bits?(\/| per )s(ec(ond)?)?)$/i, 'bit/s', 1],
  [/^(kbps|(k|kilo)bits?(\/| per )s(ec(ond)?)?)$/i, 'bit/s', 1e3],
  [/^(mbps|(m|mega)bits?(\/| per )s(ec(ond)?)?)$/i, 'bit/s', 1e6],
  [/^seconds?$/i, 's', 1],
  [/^(centi-?seconds?|hundredths of (a )?seconds?)$/i, 's', 0.01],
  [/^milli-?seconds?$/i, 's', 0.001],
];

/** For objects whose module gives the unit only in its prose. */
const UNITS_BY_NAME: readonly (readonly [name: RegExp, units: string])[] = [
  [/Octets$|Bytes$/, 'octets'],
  [/Pkts$|Packets$/, 'packets'],
  [/^ifSpeed$/, 'bps'],
  [/^ifHighSpeed$/, 'mbps'],
  [/^hrProcessorLoad$/, '%'],
];

/** `display` is the value as the MIB says to show it. */
export function readable({ value, rate }: Sample, node: MibNode, display: string): Readable {
  const units = node.units?.trim() ?? UNITS_BY_NAME.find(([name]) => name.test(node.name))?.[1] ?? '';
  const [, symbol, factor = 1] = UNITS.find(([words]) => words.test(units)) ?? [];
  if (rate === null) return { text: undefined, point: undefined };
  if (rate !== undefined) {
    const text =
      symbol === 'B' ? formatQuantity(rate * factor * 8, 'bit/s') : formatQuantity(rate, `${units}/s`);
    return { text, point: rate };
  }
  if (value.type === 'TimeTicks') return { text: formatDuration(value.value / 100), point: undefined };
  if (value.type === 'OctetString') return { text: display, point: pointInText(value, display) };
  const isNumber = 'value' in value && (typeof value.value === 'number' || typeof value.value === 'bigint');
  // The display has the decimal point that a DISPLAY-HINT puts in.
  const digits = isNumber ? /^-?\d+(\.\d+)?(?= |$)/.exec(display)?.[0] : undefined;
  if (digits === undefined || node.syntax?.enums || node.syntax?.hint?.match(/^[xob]$/)) {
    return { text: display, point: undefined };
  }
  const point = Number(digits);
  if (symbol === 's') return { text: formatDuration(point * factor), point };
  if (symbol) return { text: formatQuantity(point * factor, symbol), point };
  return { text: `${formatCount(digits)} ${units}`.trim(), point };
}

/** Some agents send a load or a current as text. Digits alone are more often a name, and bytes are no number. */
function pointInText(value: Value, display: string): number | undefined {
  const count = countOf(value);
  return count !== null && count === Number.parseFloat(display) && !/^\d+$/.test(display) ? count : undefined;
}
