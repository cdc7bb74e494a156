import { fromByteText } from '../core/byte-text.js';
import { toHex } from '../core/bytes.js';
import type { Difference } from '../core/diff/compare.js';
import type { Mib } from '../core/mib/model.js';
import { Describer } from '../core/mib/values/describer.js';
import type { Value } from '../core/protocol/value.js';
import { type RecordFormat, RecordFormatter } from './records.js';
import type { Sink } from './sink.js';
import { escapeControls, escapeLine, type Palette } from './terminal.js';
import type { TextFormatter } from './text.js';

export interface DiffFormat {
  /** Comes before the first difference. */
  readonly header: string;
  line(difference: Difference): string;
}

const CSV_COLUMNS = [
  'change',
  'oid',
  'name',
  'a_type',
  'a_value',
  'a_hex',
  'a_display',
  'b_type',
  'b_value',
  'b_hex',
  'b_display',
];

export function changeOf({ a, b }: Difference): 'added' | 'removed' | 'changed' {
  return a && b ? 'changed' : a ? 'removed' : 'added';
}

/** As `diff -u` without context. Every line of a value has its sign, so none can pass for another object. */
export function textDiff(
  names: readonly [string, string],
  text: TextFormatter,
  palette: Palette,
): DiffFormat {
  return {
    header: `${palette.heading(`--- ${escapeLine(names[0])}`)}\n${palette.heading(`+++ ${escapeLine(names[1])}`)}\n`,
    line({ oid, a, b }) {
      const [before, after] = [a, b].map(
        (value) => value && escapeControls(fromByteText(text.varbind({ oid, value }))),
      );
      const signed = (sign: string, shown: string, value: Value): string =>
        sign + (before === after ? shown + exactly(value) : shown).replace(/\r?\n/g, `\n${sign}  `);
      return (
        (a ? `${palette.error(signed('-', before!, a))}\n` : '') +
        (b ? `${palette.good(signed('+', after!, b))}\n` : '')
      );
    },
  };
}

/** JSON has an object for each side, and CSV has columns. */
export function recordDiff(format: RecordFormat, mib: Mib, destination: Sink): DiffFormat {
  const describer = new Describer(mib);
  const records = new RecordFormatter(format, CSV_COLUMNS, destination);
  return {
    header: records.lines([]),
    line(difference) {
      const { oid, name, index } = describer.varbind({
        oid: difference.oid,
        value: (difference.a ?? difference.b)!,
      });
      const node = mib.closest(difference.oid);
      const [a, b] = [difference.a, difference.b].map((value) =>
        value ? describer.value(value, node) : null,
      );
      const change = changeOf(difference);
      if (format === 'json') return records.lines([{ change, oid, name, index, a, b }]);
      const cells = [a, b].flatMap((side) => [side?.type, side?.value, side?.hex, side?.display]);
      return records.lines([[change, oid, name, ...cells]]);
    },
  };
}

/** Tells apart two values that print alike, as strings with unprintable bytes do. */
function exactly(value: Value): string {
  if (!('value' in value)) return ` (${value.type})`;
  return ` (${value.type} ${value.value instanceof Uint8Array ? toHex(value.value) : value.value})`;
}
