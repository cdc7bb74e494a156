// What conditions and sorting know of a row, whether it is of a MIB's table or made from several.
import { SnmpError } from '../errors.js';

export type Scalar = string | number | bigint;

/** Null, undefined, '' and [] are all empty. A list meets a condition if any item does, and sorts by its first. */
export type Cell = Scalar | readonly Scalar[] | null | undefined;

/** A `mac` is spelt as `formatMac` does. `seconds` and `ticks` are numbers that a condition may give as `5m`. */
export type FieldKind = 'text' | 'number' | 'seconds' | 'ticks' | 'mac';

export interface FieldType {
  readonly kind: FieldKind;
  /** Of a number that is an enumeration. */
  readonly labels?: ReadonlyMap<number, string> | undefined;
  /** Of text that is always one of these. */
  readonly choices?: readonly string[] | undefined;
}

export interface Field<Row> extends FieldType {
  readonly name: string;
  get(row: Row): Cell;
}

/** Throws an SnmpError that lists the known names, if there is no such field. */
export type FindField<Row> = (name: string) => Field<Row>;

/** For rows that are plain objects: the kind of each key, or the words that it may hold. */
export function recordFields<Row>(
  types: { readonly [Key in keyof Row]?: FieldKind | readonly string[] },
): FindField<Row> {
  const names = Object.keys(types) as (keyof Row & string)[];
  return (wanted) => {
    const name = findName(names, wanted);
    if (name === undefined) throw unknownField(wanted, names);
    const type: FieldKind | readonly string[] = types[name]!;
    const get = (row: Row): Cell => row[name] as Cell;
    return typeof type === 'string' ? { name, kind: type, get } : { name, kind: 'text', choices: type, get };
  };
}

/** The name as it is written, or else in another letter case. */
export function findName<Name extends string>(names: readonly Name[], wanted: string): Name | undefined {
  const lower = wanted.toLowerCase();
  return names.find((name) => name === wanted) ?? names.find((name) => name.toLowerCase() === lower);
}

export function unknownField(name: string, known: readonly string[]): SnmpError {
  return new SnmpError('UNKNOWN_NAME', `no column is named "${name}": there are ${known.join(', ')}`);
}

/** What a cell holds that is not empty. */
export function itemsOf(cell: Cell): Scalar[] {
  return [cell ?? []].flat().filter((item) => item !== '');
}
