// The format strings of snmptrapd(8), compiled once. Every result is ByteText.
import { type ByteText, toByteText } from '../../core/mib/byte-text.js';
import type { Received } from '../../core/traps/notification.js';
import { type Field, type FieldContext, fieldFor, NUMERIC_CODES } from './fields.js';

export interface Format {
  render(notification: Received): ByteText;
  /** The addresses whose names it shows. */
  addressesToName(notification: Received): readonly string[];
}

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const TOKEN = /%([-0#]*)(\d*)(?:\.(\d*))?(?:V((?:\\.|[^%])*)|(.?))|((?:\\.|[^%])+)/gsy;
const MAX_WIDTH = 65_536;

export function compileFormat(format: string, context: FieldContext): Format {
  const parts: (ByteText | Field)[] = [];
  const codes = new Set<string>();
  let separator = '';
  let carried = '';
  for (const [, own = '', width, precision, between, code, literal] of toByteText(format).matchAll(TOKEN)) {
    // The flags of %V go on to the field that ends it.
    const flags = carried + own;
    carried = between === undefined ? '' : flags;
    if (between !== undefined) {
      separator = unescaped(between);
      continue;
    }
    const field = code && fieldFor(code, { ...context, alternate: flags.includes('#'), separator });
    if (field) codes.add(code);
    parts.push(field ? sized(field, code, flags, width!, precision) : (code ?? unescaped(literal!)));
  }
  const namesSender = codes.has('B') && context.nameOf !== undefined;
  const namesAgent = codes.has('A') && context.nameOf !== undefined;
  return {
    render(notification) {
      let text = '';
      for (const part of parts) text += typeof part === 'string' ? part : part(notification);
      return text;
    },
    addressesToName: ({ source, pdu }) => [
      ...(namesSender ? [source.address] : []),
      ...(namesAgent && pdu.type === 'Trap' ? [pdu.agentAddress] : []),
    ],
  };
}

function unescaped(text: ByteText): ByteText {
  return text.replace(/\\([abfnrtv\\?%'"])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

/**
 * Not printf's rule, but what net-snmp prints: a precision cuts numbers too and is also the least width, and
 * the padding is zeros, with one blank where printf's zeros would end.
 */
function sized(field: Field, code: string, flags: string, widthText: string, precisionText?: string): Field {
  const precision = precisionText ? Number(precisionText) : undefined;
  const width = Math.min(Math.max(Number(widthText), precision ?? 0), MAX_WIDTH);
  if (code === 'P' || (width === 0 && precision === undefined)) return field;
  const numeric = NUMERIC_CODES.includes(code);
  const fit = (whole: ByteText): ByteText => {
    const text = whole.slice(0, precision);
    if (text.length >= width) return text;
    if (flags.includes('-')) return text.padEnd(width, '0');
    const padded = text.padStart(width, '0');
    const blank = numeric ? (precision ?? width) - text.length : 0;
    if (flags.includes('0') || blank >= width - text.length) return padded;
    return `${padded.slice(0, blank)} ${padded.slice(blank + 1)}`;
  };
  // A community is never cut, and the padding follows it.
  if (code === 'u') return (each) => (each.v3 ? fit(field(each)) : field(each) + fit(''));
  return (each) => fit(field(each));
}
