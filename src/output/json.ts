import type { SnmpError } from '../core/errors.js';
import type { PlainValue, VarbindRecord } from '../core/mib/values/describer.js';

const NEEDS_ESCAPES = /[^ !#-[\]-~]/;
// JSON allows these bare, but a terminal obeys them, and some readers take them for line ends.
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** One line of JSON Lines, with its line end. */
export function jsonLine(data: unknown): string {
  return `${JSON.stringify(data).replace(UNSAFE, toEscape)}\n`;
}

/** As `jsonLine`, without the opening brace, and faster: a walk has many of these. */
export function varbindFields({ oid, name, index, type, value, tag, hex, display }: VarbindRecord): string {
  let text = `"oid":"${oid}"`;
  if (name !== undefined) text += `,"name":${literal(name)}`;
  if (index) {
    let parts = '';
    for (const key in index) parts += `${parts && ','}${literal(key)}:${literal(index[key]!)}`;
    text += `,"index":{${parts}}`;
  }
  text += `,"type":"${type}","value":${literal(value)}`;
  if (tag !== undefined) text += `,"tag":${tag}`;
  if (hex !== undefined) text += `,"hex":"${hex}"`;
  return `${text},"display":${literal(display)}}\n`;
}

/** What stands in place of an agent's results when it has failed. */
export function failureRecord(
  agent: string,
  { code, message }: SnmpError,
): { agent: string; error: { code: string; message: string } } {
  return { agent, error: { code, message } };
}

function literal(value: PlainValue): string {
  if (typeof value !== 'string') return `${value}`;
  return NEEDS_ESCAPES.test(value) ? JSON.stringify(value).replace(UNSAFE, toEscape) : `"${value}"`;
}

function toEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
