import * as vacm from '../../core/admin/vacm.js';
import type { Oid } from '../../core/protocol/oid.js';
import type { Varbind } from '../../core/protocol/value.js';

/** An operand that cannot be read. snmpvacm prints the message on standard output. */
export class OperandError extends Error {}

export interface VacmInput {
  /** -Ce */
  readonly excluded: boolean;
  parseOid(text: string): Oid;
}

export interface VacmOperation {
  /** One of them may be optional, in brackets. */
  readonly operands: string;
  /** Follows "You must specify". */
  readonly needs: string;
  readonly success: string;
  /** The optional operand has its place in `words` even if it was not given. */
  varbinds(words: readonly (string | undefined)[], input: VacmInput): Varbind[];
}

const ACCESS_KEY = 'GROUP [CONTEXTPREFIX] MODEL LEVEL';
const MAX_MASK_BYTES = 16;

export const VACM_OPERATIONS: Readonly<Record<string, VacmOperation>> = {
  createSec2Group: {
    operands: 'MODEL SECURITYNAME GROUP',
    needs: 'model, security name and group name',
    success: 'Sec2group successfully created.',
    varbinds: (words) => vacm.createGroup(groupRow(words), words[2]!),
  },
  deleteSec2Group: {
    operands: 'MODEL SECURITYNAME',
    needs: 'the sec2group to delete',
    success: 'Sec2group successfully deleted.',
    varbinds: (words) => vacm.deleteRow(groupRow(words)),
  },
  createView: {
    operands: 'NAME SUBTREE [MASK]',
    needs: 'name, subtree and mask',
    success: 'View successfully created.',
    varbinds: ([name, subtree, mask], { parseOid, excluded }) =>
      vacm.createView(vacm.viewRow(name!, parseOid(subtree!)), parseMask(mask), excluded),
  },
  deleteView: {
    operands: 'NAME SUBTREE',
    needs: 'the view to delete',
    success: 'View successfully deleted.',
    varbinds: ([name, subtree], { parseOid }) => vacm.deleteRow(vacm.viewRow(name!, parseOid(subtree!))),
  },
  createAccess: {
    operands: `${ACCESS_KEY} CONTEXTMATCH READVIEW WRITEVIEW NOTIFYVIEW`,
    needs: 'the access entry to create',
    success: 'Access successfully created.',
    varbinds: (words) =>
      vacm.createAccess(
        vacm.accessRow(accessKey(words)),
        number(words[4], 'contextMatch'),
        words.slice(5) as string[],
      ),
  },
  deleteAccess: {
    operands: ACCESS_KEY,
    needs: 'the access entry to delete',
    success: 'Access successfully deleted.',
    varbinds: (words) => vacm.deleteRow(vacm.accessRow(accessKey(words))),
  },
  createAuth: {
    operands: `${ACCESS_KEY} AUTHTYPE CONTEXTMATCH VIEW`,
    needs: 'the authAccess entry to create',
    success: 'AuthAccess successfully created.',
    varbinds: (words) =>
      vacm.createAuth(vacm.authRow(accessKey(words), words[4]!), number(words[5], 'contextMatch'), words[6]!),
  },
  deleteAuth: {
    operands: `${ACCESS_KEY} AUTHTYPE`,
    needs: 'the authAccess entry to delete',
    success: 'AuthAccess successfully deleted.',
    varbinds: (words) => vacm.deleteRow(vacm.authRow(accessKey(words), words[4]!)),
  },
};

/** Puts each word in its operand's place. Undefined if there are too few or too many. */
export function placeOperands(
  { operands }: VacmOperation,
  words: readonly string[],
): (string | undefined)[] | undefined {
  const names = operands.split(' ');
  const optional = names.findIndex((name) => name.startsWith('['));
  const placed: (string | undefined)[] = [...words];
  if (optional >= 0 && words.length < names.length) placed.splice(optional, 0, undefined);
  return placed.length === names.length ? placed : undefined;
}

function groupRow([model, name]: readonly (string | undefined)[]): vacm.VacmRow {
  return vacm.groupRow(number(model, 'security model'), name!);
}

function accessKey([group, contextPrefix = '', model, level]: readonly (
  | string
  | undefined
)[]): vacm.AccessKey {
  return {
    group: group!,
    contextPrefix,
    model: number(model, 'security model'),
    level: number(level, 'security level'),
  };
}

function number(text: string | undefined, what: string): number {
  if (/^\d{1,9}$/.test(text!)) return Number(text);
  throw new OperandError(`invalid ${what}`);
}

/** Bytes in hex, with colons or dots between them. A longer run of digits is read in pairs. */
function parseMask(text: string | undefined): Uint8Array | undefined {
  if (text === undefined) return undefined;
  const groups = text
    .split(/[.:]/)
    .filter(Boolean)
    .map((group) => group.replace(/^0x/i, ''));
  if (!groups.every((group) => /^([\da-f]|([\da-f]{2})+)$/i.test(group)))
    throw new OperandError('invalid MASK');
  const mask = Buffer.from(groups.map((group) => group.padStart(2, '0')).join(''), 'hex');
  if (mask.length > MAX_MASK_BYTES) throw new OperandError('MASK too long');
  return mask;
}
