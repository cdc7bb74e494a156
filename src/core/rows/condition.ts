// A condition on one column, such as `ifOperStatus=down` or `speed>=1G`.
import { isIP } from 'node:net';
import { isInNetwork, networkOf, parseCidr } from '../cidr.js';
import { SnmpError } from '../errors.js';
import { parseMac } from '../mac.js';
import { abridged } from '../words.js';
import { type Field, type FieldType, type FindField, findName, itemsOf, type Scalar } from './field.js';
import { compareKeys, orderKey } from './order.js';

type Test = (item: Scalar) => boolean;
type Column = FieldType & { readonly name: string };

const CONDITION = /^\s*([^\s=!<>~]+)\s*(!=|!~|<=|>=|==|[=<>~]|(?<=\s)contains(?=\s))(.*)$/s;
const ORDERS: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};
const PREFIXES: Readonly<Record<string, number>> = { '': 1, k: 1e3, K: 1e3, M: 1e6, G: 1e9, T: 1e12 };
const SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, min: 60, h: 3600, d: 86_400, w: 604_800 };
const MAX_CHOICES_SHOWN = 30;

/** Throws an SnmpError for a condition that is not understood, or whose value the column cannot hold. */
export function parseCondition<Row>(text: string, find: FindField<Row>): (row: Row) => boolean {
  const [, name, operator, rest] = CONDITION.exec(text) ?? [];
  // What follows an operator's first sign is more likely a typo, as in `=>` or `<>`, than a value.
  if (name === undefined || operator === undefined || rest === undefined || /^[=<>~]/.test(rest)) {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `"${text}" is not a condition: expected a column, one of = != < <= > >= ~ !~, and a value`,
      { hint: "Put it in quotes, as in 'ifInErrors>0', or the shell treats < and > as redirections." },
    );
  }
  const field = find(name);
  const meets = cellTest(field, operator, rest.trim());
  return operator.startsWith('!') ? (row) => !meets(row) : meets;
}

function cellTest<Row>(field: Field<Row>, operator: string, operand: string): (row: Row) => boolean {
  if (operand === '') {
    if (/^[!=]?=$/.test(operator)) return (row) => itemsOf(field.get(row)).length === 0;
    throw new SnmpError('INVALID_ARGUMENT', `expected a value after ${field.name}${operator}`);
  }
  const test = itemTest(field, operator, operand);
  return (row) => itemsOf(field.get(row)).some(test);
}

function itemTest(column: Column, operator: string, operand: string): Test {
  const accepts = ORDERS[operator];
  if (accepts) {
    const key = orderKey(parseOperand(column, operand));
    return (item) => {
      const own = orderKey(item);
      return own.rank === key.rank && accepts(compareKeys(own, key));
    };
  }
  if (!operator.endsWith('=')) return contains(column, operand);
  // Free text may have commas of its own.
  const isFreeText = column.kind === 'text' && !column.choices;
  const tests = (isFreeText ? [operand] : operand.split(',')).map((one) => equals(column, one.trim()));
  return (item) => tests.some((test) => test(item));
}

function equals(column: Column, operand: string): Test {
  const wanted = parseOperand(column, operand);
  if (typeof wanted !== 'string') {
    const key = orderKey(wanted);
    return (item) => compareKeys(orderKey(item), key) === 0;
  }
  const text = wanted.toLowerCase();
  const mac = macIn(text);
  const isWithin = networkTest(text);
  return (item) => {
    const own = `${item}`.trim().toLowerCase();
    return own === text || (mac !== undefined && macIn(own) === mac) || (isWithin?.(own) ?? false);
  };
}

function contains({ kind, labels }: Column, operand: string): Test {
  const plain = (text: string): string => (kind === 'mac' ? text.replace(/[:. -]/g, '') : text).toLowerCase();
  const part = plain((kind === 'mac' && parseMac(operand)) || operand);
  return (item) => plain(labels?.get(item as number) ?? `${item}`).includes(part);
}

function parseOperand({ name, kind, labels, choices }: Column, operand: string): Scalar {
  const refuse = (expected: string): never => {
    throw new SnmpError('INVALID_VALUE', `${name} cannot be "${operand}": expected ${expected}`);
  };
  if (choices) return findName(choices, operand) ?? refuse(oneOf(choices));
  if (labels) return parseLabel(labels, operand) ?? refuse(`a number or ${oneOf([...labels.values()])}`);
  switch (kind) {
    case 'text':
      return operand;
    case 'mac':
      return parseMac(operand) ?? refuse(`a whole MAC address (${name}~ matches part of one)`);
    case 'number':
      return parseNumber(operand, PREFIXES) ?? refuse('a number, such as 10, 2.5 or 1G');
    default:
      return parseTime(operand, kind === 'ticks' ? 100 : 1) ?? refuse('a time, such as 90s, 5m, 2h or 7d');
  }
}

/** `down`, `2` or `down(2)`. */
function parseLabel(labels: ReadonlyMap<number, string>, operand: string): number | undefined {
  if (/^-?\d+$/.test(operand)) return Number(operand);
  const wanted = operand.toLowerCase();
  return [...labels].find(([value, label]) =>
    [label, `${label}(${value})`].some((spelling) => spelling.toLowerCase() === wanted),
  )?.[0];
}

/** A whole number stays exact, as a Counter64 needs. */
function parseNumber(text: string, units: Readonly<Record<string, number>>): number | bigint | undefined {
  const [, digits, unit = ''] = /^(-?\d+(?:\.\d+)?) ?([a-z]*)$/i.exec(text) ?? [];
  if (digits === undefined || !Object.hasOwn(units, unit)) return undefined;
  if (!digits.includes('.')) return BigInt(digits) * BigInt(units[unit]!);
  return unit === '' ? Number(digits) : Number((Number(digits) * units[unit]!).toPrecision(15));
}

/** A bare number is in the column's own unit. */
function parseTime(text: string, perSecond: number): number | bigint | undefined {
  const units = Object.entries(SECONDS).map(([unit, seconds]) => [unit, seconds * perSecond]);
  return parseNumber(text, { '': 1, ...Object.fromEntries(units) });
}

/** In text, six numbers between dots are an OID. */
function macIn(text: string): string | undefined {
  return /^\d+(?:\.\d+){5}$/.test(text) ? undefined : parseMac(text);
}

/** For an IP address, however it is spelt, or for a network such as 192.0.2.0/24. */
function networkTest(text: string): ((address: string) => boolean) | undefined {
  const cidr = parseCidr(text);
  if (!cidr) return undefined;
  const network = networkOf(cidr);
  if (!network) throw new SnmpError('INVALID_VALUE', `${text} has too long a prefix`);
  return (own) => isIP(own) !== 0 && isInNetwork(own, network);
}

function oneOf(choices: readonly string[]): string {
  return `one of ${abridged(choices, MAX_CHOICES_SHOWN)}`;
}
