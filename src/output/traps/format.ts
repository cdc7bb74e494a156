// The format strings of snmptrapd(8), compiled once. Every result is ByteText.
import { type ByteText, CONTROL_ESCAPES, toByteText } from '../../core/byte-text.js';
import type { Received } from '../../core/traps/notification.js';
import { type Field, type FieldContext, fieldFor, NUMERIC_CODES } from './fields.js';

export interface Format {
  render(notification: Received): ByteText;
  /** The addresses whose names it shows. */
  addressesToName(notification: Received): readonly string[];
}

const TOKEN = /%([-0#]*)(\d*)(?:\.(\d*))?(?:V((?:\\.|[^%])*)|(.?))|((?:\\.|[^%])+)/gsy;
const CLOCK_CODES = 'tymlhjk';
const MAX_WIDTH = 65_536;

export function compileFormat(format: string, context: FieldContext): Format {
  const parts: (ByteText | Field)[] = [];
  const codes = new Set<string>();
  /** How many of the first parts depend on the second alone. */
  let stampLength = 0;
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
    if (stampLength === parts.length && (!field || CLOCK_CODES.includes(code))) stampLength++;
    parts.push(field ? sized(field, code, flags, width!, precision) : (code ?? unescaped(literal!)));
  }
  const namesSender = codes.has('B') && context.nameOf !== undefined;
  const namesAgent = codes.has('A') && context.nameOf !== undefined;
  const stamp = parts.splice(0, stampLength);
  let last = { second: Number.NaN, text: '' };
  return {
    render(notification) {
      const second = Math.floor(notification.time / 1000);
      if (second !== last.second)
        last = { second, text: stamp.map((part) => joined([part], notification)).join('') };
      return last.text + joined(parts, notification);
    },
    addressesToName: ({ source, pdu }) => [
      ...(namesSender ? [source.address] : []),
      ...(namesAgent && pdu.type === 'Trap' ? [pdu.agentAddress] : []),
    ],
  };
}

function joined(parts: readonly (ByteText | Field)[], notification: Received): ByteText {
  let text = '';
  for (const part of parts) text += typeof part === 'string' ? part : part(notification);
  return text;
}

function unescaped(text: ByteText): ByteText {
  return text.replace(/\\([abfnrtv\\?%'"])/g, (_, letter: string) => CONTROL_ESCAPES[letter] ?? letter);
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
