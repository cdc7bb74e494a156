// snmpsim's variations, whose value field is a list of settings.
import type { Refusal } from '../agent/source.js';
import type { ByteText } from '../byte-text.js';
import { ErrorStatus } from '../protocol/error-status.js';
import { NO_SUCH_OBJECT, NULL, type Value } from '../protocol/value.js';
import { refuse, shown, trimBlanks } from './lines.js';
import type { Variation } from './recording.js';

const RANGES = {
  Integer: [-(2 ** 31), 2 ** 31 - 1],
  Counter32: [0, 2 ** 32 - 1],
  Gauge32: [0, 2 ** 32 - 1],
  TimeTicks: [0, 2 ** 32 - 1],
  Counter64: [0, 2 ** 64 - 1],
} as const;
type NumericType = keyof typeof RANGES;
const MAX_COUNTER64 = 2n ** 64n - 1n;

const NUMBERS = ['min', 'max', 'initial', 'rate', 'scale', 'offset', 'deviation'] as const;
const NUMERIC_KEYS = [...NUMBERS, 'function', 'cumulative', 'wrap', 'atime'];
const WRITECACHE_KEYS = ['value', 'hexvalue', 'vlist', 'status', 'op'];
const NO_VALUE = 'the variation needs value= or hexvalue=';

type ValueParser = (text: ByteText, hex: boolean) => Value;

/** What snmpsim takes as errors, and SNMP has as values. */
const EXCEPTIONS = ['nosuchobject', 'nosuchinstance', 'endofmib'];

/** Those of Python's `math` that JavaScript lacks or names otherwise. */
const FUNCTIONS: Readonly<Record<string, (...operands: number[]) => number>> = {
  fabs: Math.abs,
  fmod: (a, b) => a % b,
  log: (x, base = Math.E) => Math.log(x) / Math.log(base),
};

/** initial + function(seconds × rate) × scale + offset ± deviation, kept between min and max. */
export function numeric(type: string | undefined, text: ByteText, elapsed: () => number): Variation {
  if (!isNumericType(type)) refuse('the numeric variation needs the tag 2, 65, 66, 67 or 70');
  const settings = parseSettings(trimBlanks(text), NUMERIC_KEYS);
  const [least, most] = RANGES[type];
  const [min = 0, max = most, initial = min, rate = 1, scale = 1, offset = 0, deviation = 0] = NUMBERS.map(
    (key) => (settings.has(key) ? toNumber(settings.get(key)!) : undefined),
  );
  if (min > max) refuse('min is above max');
  const curve = parseFunction(settings.get('function'));
  const [cumulative, wrap, absolute] = ['cumulative', 'wrap', 'atime'].map(
    (key) => (settings.get(key)?.trim() ?? '0') !== '0',
  );
  let base = initial;
  let lastRead = 0;
  return {
    read() {
      const seconds = elapsed();
      let step = curve((absolute ? Date.now() / 1000 : seconds) * rate) * scale;
      step += cumulative ? offset * (seconds - lastRead) * rate : offset;
      step += Math.floor((Math.random() * 2 - 1) * deviation);
      let value = base + (cumulative ? Math.max(step, 0) : step);
      if (value > max) value = wrap ? min + ((value - min) % (max - min + 1)) : max;
      if (!(value >= min)) value = min;
      if (cumulative) [base, lastRead] = [value, seconds];
      const whole = Math.trunc(Math.min(Math.max(value, least), most)) || 0;
      if (type !== 'Counter64') return { type, value: whole };
      return { type, value: whole === most ? MAX_COUNTER64 : BigInt(whole) };
    },
  };
}

/**
 * The `writecache` and `error` variations. `status=noaccess` fails each request, or with `op=` only a get or a
 * set. `vlist=eq:3:wrongvalue:gt:9:noaccess` names the errors for some of the values that may be written.
 */
export function writecache(text: ByteText, parse: ValueParser): Value | Variation {
  const settings = parseSettings(text, WRITECACHE_KEYS);
  const [op = 'any', status] = ['op', 'status'].map((key) => settings.get(key)?.trim().toLowerCase());
  if (!['get', 'set', 'any'].includes(op)) refuse('op is get, set or any');
  if (op !== 'set' && EXCEPTIONS.includes(status ?? '')) return NO_SUCH_OBJECT;
  const refusal = status === undefined ? undefined : parseStatus(status);
  const unreadable = op === 'set' ? undefined : refusal;
  const initial = valueIn(settings, parse) ?? (unreadable ? NULL : refuse(NO_VALUE));
  const words = settings.get('vlist')?.split(':') ?? [];
  const rules: { sign: number; bound: Value; status: Refusal }[] = [];
  for (let at = 0; at < words.length; at += 3) {
    const [test = '', bound = '', name] = words.slice(at, at + 3);
    const sign = ['lt', 'eq', 'gt'].indexOf(test) - 1;
    if (sign < -1 || !name) refuse('vlist is a list of eq, lt or gt:VALUE:ERROR');
    rules.push({ sign, bound: parse(bound, false), status: parseStatus(name.trim().toLowerCase()) });
  }
  const otherwise = op === 'get' ? undefined : refusal;
  return {
    read: () => initial,
    unreadable,
    check: (value) => rules.find(({ sign, bound }) => compare(value, bound) === sign)?.status ?? otherwise,
  };
}

/** The value among any other settings. They are never shown, since a notification's hold secrets. */
export function heldValue(text: ByteText, parse: ValueParser): Value {
  return valueIn(parseSettings(text), parse) ?? refuse(NO_VALUE);
}

function valueIn(settings: ReadonlyMap<string, string>, parse: ValueParser): Value | undefined {
  const hex = settings.get('hexvalue');
  const text = hex ?? settings.get('value');
  return text === undefined ? undefined : parse(text, hex !== undefined);
}

function parseStatus(name: string): Refusal {
  if (EXCEPTIONS.includes(name)) return 'notWritable';
  const wanted = name === 'generror' ? 'generr' : name;
  const status = Object.keys(ErrorStatus).find((known) => known.toLowerCase() === wanted);
  return status && status !== 'noError' ? (status as Refusal) : refuse(`${shown(name)} is not an SNMP error`);
}

function isNumericType(type: string | undefined): type is NumericType {
  return type !== undefined && type in RANGES;
}

/** A comma ends a value only where a key follows. snmpsim doubles the separators if a value has one. */
function parseSettings(text: ByteText, keys?: readonly string[]): Map<string, string> {
  const settings = new Map<string, string>();
  for (const part of text === '' ? [] : text.split(text.includes(',,') ? /,,(?= *\w+=)/ : /,(?= *\w+=)/)) {
    const equals = part.indexOf('=');
    const key = part.slice(0, Math.max(equals, 0)).trim().toLowerCase();
    if (keys && !keys.includes(key)) refuse(`${shown(part)} sets none of ${keys.join(', ')}`);
    settings.set(key, part.slice(equals + 1));
  }
  return settings;
}

function toNumber(text: string): number {
  const value = text.trim() === '' ? Number.NaN : Number(text);
  return Number.isFinite(value) ? value : refuse(`${shown(text)} is not a number`);
}

/** `sin`, or with its operands `pow%<time>%2`. */
function parseFunction(text: string | undefined): (time: number) => number {
  if (text === undefined) return identity;
  const [name = '', ...words] = text.trim().toLowerCase().split('%');
  const table: object = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS : Math;
  const apply: unknown = Object.getOwnPropertyDescriptor(table, name)?.value;
  if (typeof apply !== 'function') refuse(`${shown(name)} is not a function such as sin, cos, log or pow`);
  const operands = words.map((word) => (word === '<time>' ? undefined : toNumber(word)));
  return (time) => (words.length === 0 ? apply(time) : apply(...operands.map((operand) => operand ?? time)));
}

function identity(time: number): number {
  return time;
}

function compare(a: Value, b: Value): number | undefined {
  if (!('value' in a && 'value' in b)) return undefined;
  if (a.value instanceof Uint8Array && b.value instanceof Uint8Array) return Buffer.compare(a.value, b.value);
  return `${a.value}` === `${b.value}` ? 0 : a.value < b.value ? -1 : 1;
}
