import { fromByteText } from '../core/byte-text.js';
import { toHex } from '../core/bytes.js';
import type { Difference } from '../core/diff/compare.js';
import type { Mib } from '../core/mib/model.js';
import { Describer } from '../core/mib/values/describer.js';
import type { Value } from '../core/protocol/value.js';
import { csvLine } from './csv.js';
import { jsonLine } from './json.js';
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

export function jsonDiff(mib: Mib): DiffFormat {
  const describer = new Describer(mib);
  return {
    header: '',
    line(difference) {
      const { oid, name, index } = describer.varbind({
        oid: difference.oid,
        value: (difference.a ?? difference.b)!,
      });
      const node = mib.closest(difference.oid);
      const [a, b] = [difference.a, difference.b].map((value) =>
        value ? describer.value(value, node) : null,
      );
      return jsonLine({ change: changeOf(difference), oid, name, index, a, b });
    },
  };
}

export function csvDiff(mib: Mib, isTerminal: boolean): DiffFormat {
  const describer = new Describer(mib);
  return {
    header: csvLine(CSV_COLUMNS),
    line(difference) {
      const sides = [difference.a, difference.b].map(
        (value) => value && describer.varbind({ oid: difference.oid, value }),
      );
      const { oid, name } = (sides[0] ?? sides[1])!;
      const cells = sides.flatMap((side) => [side?.type, side?.value, side?.hex, side?.display]);
      const line = csvLine([changeOf(difference), oid, name, ...cells]);
      return isTerminal ? escapeControls(line) : line;
    },
  };
}

/** Tells apart two values that print alike, as strings with unprintable bytes do. */
function exactly(value: Value): string {
  if (!('value' in value)) return ` (${value.type})`;
  return ` (${value.type} ${value.value instanceof Uint8Array ? toHex(value.value) : value.value})`;
}
