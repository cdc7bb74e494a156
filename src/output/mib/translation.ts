import { fromByteText } from '../../core/byte-text.js';
import type { LoadedMib } from '../../core/mib/loaded.js';
import type { TreeNode } from '../../core/mib/tree/node.js';
import { inOidOrder } from '../../core/mib/tree/traverse.js';
import { Describer } from '../../core/mib/values/describer.js';
import type { Oid } from '../../core/protocol/oid.js';
import { type RecordFormat, RecordFormatter } from '../records.js';
import { escapeControls, type Palette } from '../terminal.js';
import type { TextFormatter } from '../text.js';
import { type DetailStyle, details } from './details.js';
import { drawTree } from './drawing.js';
import { NODE_COLUMNS, nodeRecord } from './node-record.js';

/** What `translate` prints, in one format. */
export interface Translation {
  /** Between the results of two operands. */
  readonly separator: string;
  /** An OID's name, and its definition if that is wanted. */
  name(oid: Oid): string;
  subtree(node: TreeNode): Iterable<string>;
}

export interface TranslationStyle extends DetailStyle {
  readonly details: boolean;
  readonly palette: Palette;
}

export function textTranslation(mib: LoadedMib, text: TextFormatter, style: TranslationStyle): Translation {
  const safe = (output: string): string => (style.terminal ? escapeControls(output) : output);
  return {
    separator: '\n',
    name(oid) {
      const name = `${style.palette.name(safe(fromByteText(text.oid(oid))))}\n`;
      return style.details ? name + safe(details(mib.closest(oid), oid, style)) : name;
    },
    subtree: (node) => drawTree(node, style),
  };
}

export function recordTranslation(
  mib: LoadedMib,
  format: RecordFormat,
  style: TranslationStyle,
): Translation {
  const describer = new Describer(mib);
  const records = new RecordFormatter(format, [], { isTerminal: style.terminal });
  function line(columns: readonly string[], record: object): string {
    records.columns = columns;
    return records.lines([record]);
  }
  return {
    separator: '',
    name(oid) {
      const { name, index } = describer.varbind({ oid, value: { type: 'Null' } });
      const named = { oid: oid.join('.'), name, index };
      if (!style.details) return line(['oid', 'name', 'index'], named);
      return line([...NODE_COLUMNS, 'index'], {
        ...nodeRecord(mib.closest(oid), style.descriptions),
        ...named,
      });
    },
    *subtree(top) {
      for (const node of [top, ...inOidOrder(top)]) {
        if (node.parent && !node.anonymous)
          yield line(NODE_COLUMNS, nodeRecord(node, style.details && style.descriptions));
      }
    },
  };
}
