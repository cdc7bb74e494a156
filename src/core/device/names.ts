// Names as a program gives them.
import { SnmpError } from '../errors.js';
import { withoutShortFlags } from '../hints.js';
import type { Mib } from '../mib/model.js';
import { resolveOid } from '../mib/names/resolve.js';
import { exactLookup, holdsValue } from '../mib/names/table-columns.js';
import type { Oid } from '../protocol/oid.js';

const NUMERIC = /^[.\d]+$/;

/** Unlike the commands, this never reads a name as a pattern: a typo would find another object. */
export function findOid(mib: Mib, name: string): Oid {
  if (typeof name !== 'string' || name === '') {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `a name is a string such as 'sysName.0', not ${JSON.stringify(name)}`,
    );
  }
  try {
    return resolveOid(mib, name, { lookup: exactLookup(name) });
  } catch (error) {
    if (!(error instanceof SnmpError) || error.code !== 'UNKNOWN_NAME') throw error;
    const hint = withoutShortFlags(error.hint) ?? 'Give connect a `mib` from loadMibs that has its module.';
    throw new SnmpError(error.code, error.message, { hint });
  }
}

/** The OID of one value. A scalar's name may leave out its `.0`, while an OID in numbers is taken as it is. */
export function findInstance(mib: Mib, name: string): Oid {
  const oid = findOid(mib, name);
  const node = mib.closest(oid);
  if (NUMERIC.test(name) || node.oid.length < oid.length) return oid;
  if (holdsValue(node) && !node.parent?.index) return [...oid, 0];
  // A name for an instance itself, such as sysUpTimeInstance.
  if (node.parent?.syntax) return oid;
  const hint = holdsValue(node)
    ? `It is a column: add a row's index, as in ${name}.1, or walk it.`
    : 'Read what is below it with walk, or with table.';
  throw new SnmpError('INVALID_ARGUMENT', `${name} is not a single value`, { hint });
}
