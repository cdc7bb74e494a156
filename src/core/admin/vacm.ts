// The varbinds that change an agent's view-based access control (RFC 3415).

import type { Oid } from '../protocol/oid.js';
import type { Varbind } from '../protocol/value.js';
import { cell, indexPart, type RowAddress, RowStatus } from './rows.js';

export interface VacmRow extends RowAddress {
  /** The column of its RowStatus. */
  readonly status: number;
}

export interface AccessKey {
  readonly group: string;
  readonly contextPrefix: string;
  readonly model: number;
  readonly level: number;
}

const VACM_OBJECTS: Oid = [1, 3, 6, 1, 6, 3, 16, 1];
/** nsVacmAccessEntry of NET-SNMP-VACM-MIB, which grants other things than reading, writing and notifying. */
const NS_ACCESS_ENTRY: Oid = [1, 3, 6, 1, 4, 1, 8072, 1, 9, 1, 1];
const INCLUDED = 1;
const EXCLUDED = 2;

export function groupRow(model: number, securityName: string): VacmRow {
  return { entry: [...VACM_OBJECTS, 2, 1], index: [model, ...indexPart(securityName)], status: 5 };
}

export function viewRow(name: string, subtree: Oid): VacmRow {
  return { entry: [...VACM_OBJECTS, 5, 2, 1], index: [...indexPart(name), ...indexPart(subtree)], status: 6 };
}

export function accessRow({ group, contextPrefix, model, level }: AccessKey): VacmRow {
  const index = [...indexPart(group), ...indexPart(contextPrefix), model, level];
  return { entry: [...VACM_OBJECTS, 4, 1], index, status: 9 };
}

export function authRow(key: AccessKey, authType: string): VacmRow {
  return { entry: NS_ACCESS_ENTRY, index: [...accessRow(key).index, ...indexPart(authType)], status: 5 };
}

export function createGroup(row: VacmRow, group: string): Varbind[] {
  return createRow(row, 3, [group]);
}

/** Without a mask, every sub-identifier counts. */
export function createView(row: VacmRow, mask: Uint8Array | undefined, excluded: boolean): Varbind[] {
  // Any run of ones means that. This one is as long as snmpvacm's.
  const ones = new Uint8Array(Math.min(16, Math.ceil((row.entry.length + 1 + row.index.length) / 8))).fill(
    0xff,
  );
  return createRow(row, 3, [mask ?? ones, excluded ? EXCLUDED : INCLUDED]);
}

/** `views` are those for reading, writing and notifying. */
export function createAccess(row: VacmRow, contextMatch: number, views: readonly string[]): Varbind[] {
  return createRow(row, 4, [contextMatch, ...views]);
}

export function createAuth(row: VacmRow, contextMatch: number, view: string): Varbind[] {
  return createRow(row, 2, [contextMatch, view]);
}

export function deleteRow(row: VacmRow): Varbind[] {
  return [cell(row, row.status, RowStatus.destroy)];
}

function createRow(
  row: VacmRow,
  firstColumn: number,
  values: readonly (number | string | Uint8Array)[],
): Varbind[] {
  return [
    cell(row, row.status, RowStatus.createAndGo),
    ...values.map((value, at) => cell(row, firstColumn + at, value)),
  ];
}
