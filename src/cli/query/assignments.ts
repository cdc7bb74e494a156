import { parseValue } from '../../core/mib/values/parse-value.js';
import type { Varbind } from '../../core/protocol/value.js';
import { Failure } from '../failure.js';
import { asFailure, type Presentation } from '../options/presentation.js';
import { parseEach } from './query.js';

export const TYPE_LETTERS =
  'TYPE is = (from the MIB), i (INTEGER), u (unsigned), t (TimeTicks), a (IpAddress), o (OID), s (string), ' +
  'x (hex), d (decimal bytes), b (BITS), U and I (64 bits), F (float) or D (double).';

export function assignmentHint(name: string): string {
  return name.startsWith('-') ? 'Short options go before the agent.' : TYPE_LETTERS;
}

/** Reads operands of the form OID TYPE VALUE. */
export function parseAssignments(
  operands: readonly string[],
  { mib, rules, parseOid }: Presentation,
): Varbind[] {
  const triples: [string, string, string][] = [];
  for (let at = 0; at < operands.length; at += 3) {
    const [name, type, value] = operands.slice(at, at + 3) as [string, string?, string?];
    const hint = assignmentHint(name);
    if (type === undefined) throw new Failure(`${name}: Needs type and value`, { hint });
    if (value === undefined) throw new Failure(`${name}: Needs value`, { hint });
    triples.push([name, type, value]);
  }
  return parseEach(triples, ([name, type, value]) => {
    const oid = parseOid(name);
    return { oid, value: asFailure(name, () => parseValue(mib, oid, type, value, rules)) };
  });
}
