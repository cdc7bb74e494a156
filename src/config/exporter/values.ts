// The kinds of value that snmp.yml and generator.yml have, read as Go's YAML library reads them.
import { RE2JS, RE2JSSyntaxException } from 're2js';
import { SnmpError } from '../../core/errors.js';
import { METRIC_TYPES, type MetricType } from '../../core/exporter/module.js';
import { MAX_OID_LENGTH, type Oid, parseOid } from '../../core/protocol/oid.js';
import { MAX_DELAY } from '../../core/time.js';
import type { Fields, YamlReader } from '../../core/yaml/fields.js';
import { type Entry, Mistake, type YamlNode } from '../../core/yaml/tree.js';

// biome-ignore format: a word to a line would hide the two groups
const BOOLEANS: Readonly<Record<string, boolean>> = {
  true: true, yes: true, y: true, on: true,
  false: false, no: false, n: false, off: false,
};
const TYPES: ReadonlyMap<string, MetricType> = new Map([
  ...METRIC_TYPES.map((type) => [type, type] as const),
  // Its name in the snmp.yml of early releases.
  ['IpAddr', 'InetAddressIPv4'],
]);
const MILLISECONDS: Readonly<Record<string, number>> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  ms: 1,
  s: 1e3,
  m: 6e4,
  h: 36e5,
};
const DURATION_PART = /(\d+(?:\.\d*)?|\.\d+)(ns|us|µs|ms|s|m|h)/gy;
const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** A mapping whose keys the user chooses. An absent one is empty. */
export function entriesOf(fields: Fields, key: string): ReadonlyMap<string, Entry> {
  const node = fields.get(key);
  if (node && node.kind !== 'mapping')
    throw fields.mistake(key, 'expected a mapping, with "NAME:" before each item');
  return node?.entries ?? new Map();
}

/** An absent list is empty. */
export function readList<Item>(fields: Fields, key: string, read: (item: YamlNode) => Item): Item[] {
  return fields.reader.each(fields.list(key) ?? [], read);
}

export function readBoolean(fields: Fields, key: string): boolean {
  return fields.choice(key, BOOLEANS, 'true or false') ?? false;
}

export function readFloat(fields: Fields, key: string): number | undefined {
  const text = fields.text(key)?.replaceAll('_', '');
  if (text === undefined) return undefined;
  if (FLOAT.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw fields.mistake(key, 'expected a number, such as 0.1');
}

/** In milliseconds, from the likes of `5s` and `1m30s`. To Go a bare number is nanoseconds. */
export function readDuration(fields: Fields, key: string): number | undefined {
  const text = fields.text(key)?.replace(/^\d+$/, '$&ns');
  if (text === undefined) return undefined;
  let total = 0;
  const rest = text.replace(DURATION_PART, (_, count: string, unit: string) => {
    total += Number(count) * MILLISECONDS[unit]!;
    return '';
  });
  if (rest === '' && total === 0) return undefined;
  if (rest === '' && total >= 1 && total <= MAX_DELAY) return Math.round(total);
  throw fields.mistake(key, 'expected a time with its unit, such as 5s or 500ms');
}

/** Text of any length, which may be empty. */
export function readLongText(reader: YamlReader, node: YamlNode, key: string): string {
  if (node.kind !== 'scalar') throw new Mistake(node, `${key}: expected text`);
  reader.spend(node, node.text?.length ?? 0);
  return node.text ?? '';
}

export function readHelp(fields: Fields): string | undefined {
  const node = fields.get('help');
  return node && readLongText(fields.reader, node, 'help');
}

export function readOid(reader: YamlReader, node: YamlNode, key: string): Oid {
  const expected = 'an OID in numbers, such as 1.3.6.1.2.1.2';
  try {
    return parseOid(reader.text(node, key, expected));
  } catch (error) {
    throw error instanceof SnmpError ? new Mistake(node, `${key}: expected ${expected}`) : error;
  }
}

export function readFixedSize(fields: Fields): number | undefined {
  const node = fields.get('fixed_size');
  return node && fields.reader.number(node, 'fixed_size', { least: 0, most: MAX_OID_LENGTH });
}

export function readType(fields: Fields): MetricType | undefined {
  const name = fields.text('type');
  const type = name === undefined ? undefined : TYPES.get(name);
  if (name === undefined || type) return type;
  const meant = METRIC_TYPES.find((each) => each.toLowerCase() === name.toLowerCase());
  throw fields.mistake('type', `expected ${meant ?? `one of ${METRIC_TYPES.join(', ')}`}`);
}

/** The name of a metric or a label, which goes into the output as it is. */
export function checkName(
  node: YamlNode | Entry,
  key: string,
  name: string,
  kind: 'metric' | 'label',
): string {
  if ((kind === 'metric' ? /^[A-Za-z_:][\w:]*$/ : /^[A-Za-z_]\w*$/).test(name)) return name;
  throw new Mistake(node, `${key}: expected a ${kind} name of letters, digits and _, with no digit first`);
}

/** In Go's syntax. Matching takes linear time, whatever a device sends. */
export function readRegex(
  reader: YamlReader,
  node: YamlNode,
  key: string,
  { whole }: { whole: boolean },
): RE2JS {
  const pattern = readLongText(reader, node, key);
  try {
    return RE2JS.compile(whole ? `^(?:${pattern})$` : pattern);
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    throw new Mistake(
      node,
      `${key}: expected a regular expression in Go's syntax: ${error.getDescription()}`,
    );
  }
}
