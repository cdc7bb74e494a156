import { isIP } from 'node:net';
import { toByteText } from '../byte-text.js';
import { NO_BYTES, toHex } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { withoutShortFlags } from '../hints.js';
import { type IpFamily, ipBytes, ipNumber } from '../ip.js';
import type { Mib, Syntax } from '../mib/model.js';
import { exactLookup } from '../mib/names/table-columns.js';
import { textOf } from '../mib/values/display.js';
import { parseOctets } from '../mib/values/parse-octets.js';
import { parseValue } from '../mib/values/parse-value.js';
import type { Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';

/** A plain value, whose type comes from the MIB, or an exact one. */
export type SetValue = string | number | bigint | boolean | Uint8Array | Value;

const OWN_TYPE = "A value with its type, such as { type: 'Integer', value: 1 }, is sent unchecked.";

/** Types and checks a value as `snmpkit set NAME = VALUE` does. */
export function toValue(mib: Mib, { name, oid }: { name: string; oid: Oid }, given: unknown): Value {
  if (typeof given === 'object' && given !== null && 'type' in given) return given as Value;
  try {
    const { syntax } = mib.closest(oid);
    if (!syntax) throw invalid('no loaded module gives its type');
    const value = parseValue(mib, oid, ...typeAndText(given, syntax), { lookup: exactLookup(`${given}`) });
    // net-snmp's scripts write -1 for all ones, and may give an INTEGER 32 bits without a sign.
    if (value.type === 'Integer' ? value.value >= 2 ** 31 : isWrapped(value, given)) {
      throw invalid(`Value out of range (${given})`);
    }
    return value;
  } catch (error) {
    if (!(error instanceof SnmpError)) throw error;
    const hint = `${error.message.startsWith('Bad variable type') ? '' : (withoutShortFlags(error.hint) ?? '')} ${OWN_TYPE}`;
    throw new SnmpError(error.code, `${name}: ${error.message}`, { hint: hint.trim() });
  }
}

/** With `x` for hex digits, and `=` for text in the form of the object's type. */
function typeAndText(given: unknown, syntax: Syntax): [type: string, text: string] {
  if (given instanceof Uint8Array) return ['x', toHex(given)];
  if (!['string', 'number', 'bigint', 'boolean'].includes(typeof given)) {
    throw invalid(
      `a value is a string, a number, a boolean or bytes, not ${given === null ? given : typeof given}`,
    );
  }
  const text = `${given}`;
  if (syntax.type !== 'OCTET STRING') return ['=', text];
  if (syntax.convention === 'InetAddress' && isIP(text) && !text.includes('%')) {
    return ['x', toHex(ipBytes(ipNumber(text), isIP(text) as IpFamily))];
  }
  const holdsText = textOf(NO_BYTES, syntax) !== null;
  if (holdsText) return ['=', text];
  if (syntax.hint === undefined) return ['x', text];
  // net-snmp would send the characters themselves.
  if (!parseOctets(syntax.hint, toByteText(text)))
    throw invalid(`"${text}" is not of the form "${syntax.hint}"`);
  return ['=', text];
}

function isWrapped(value: Value, given: unknown): boolean {
  return value.type !== 'OctetString' && Number(given) < 0;
}

function invalid(problem: string): SnmpError {
  return new SnmpError('INVALID_VALUE', problem);
}
