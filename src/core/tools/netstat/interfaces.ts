import type { ByteText } from '../../byte-text.js';
import type { Oid } from '../../protocol/oid.js';
import type { Value } from '../../protocol/value.js';
import { IF_DESCR, IF_ENTRY, IF_NAME, MIB_2 } from '../../protocol/well-known.js';
import type { TableRow } from '../../walk/table.js';
import { type AgentReader, columnsOf, isIn, numberOf, textOf } from '../reader.js';
import { octetsOf, prefixLength } from './address.js';

/** The columns of ifTable that add up to each figure. */
const FIGURES = {
  mtu: [4],
  bytesIn: [10],
  bytesOut: [16],
  packetsIn: [11, 12],
  errorsIn: [14],
  packetsOut: [17, 18],
  errorsOut: [20],
  queue: [21],
  drops: [19],
};

export type Figure = keyof typeof FIGURES;
export type Figures = Partial<Record<Figure, number>>;

export interface Interface extends Figures {
  readonly ifIndex: number;
  /** ifName, or else ifDescr. */
  name: ByteText;
  description: ByteText;
  /** The lowest of its IPv4 addresses. */
  address?: string;
  prefixLength?: number;
}

const IP_ADDR_ENTRY: Oid = [...MIB_2, 4, 20, 1];
/** Where the column's number is in an OID of ifTable. In ifName's, that place holds 1. */
const COLUMN_AT = IF_ENTRY.length;

export async function readInterfaces(reader: AgentReader, figures: readonly Figure[]): Promise<Interface[]> {
  const columns = [IF_DESCR, ...figureColumns(figures), IF_NAME];
  const interfaces: Interface[] = [];
  if (reader.asNetSnmp) {
    // snmpnetstat tells cells apart by that one number alone, even those that a step found in another table.
    for await (const reply of reader.steps(columns)) {
      if (!reply[0] || !isIn(reply[0], IF_DESCR)) break;
      const cells = reply.map(({ oid, value }) => [oid[COLUMN_AT], value] as const);
      interfaces.push(interfaceOf(reply[0].oid.at(-1)!, cells, rawText));
    }
  } else {
    for (const row of await reader.table(columns)) {
      const cells = row.cells.map((value, at) => [columns[at]![COLUMN_AT], value] as const);
      interfaces.push(interfaceOf(row.index.at(-1)!, cells, (value) => textOf(value) || undefined));
    }
  }
  if (interfaces.length > 0) await addAddresses(reader, interfaces);
  return interfaces;
}

/** The interface with this ifDescr or ifName. */
export async function findInterface(reader: AgentReader, name: ByteText): Promise<Oid | undefined> {
  for (const column of [IF_DESCR, IF_NAME]) {
    const cell = (await reader.column(column))?.find(({ value }) => textOf(value) === name);
    if (cell) return cell.index;
  }
  return undefined;
}

/** The traffic of one interface, or of all, from each reading to the next. */
export class TrafficMeter {
  readonly #reader: AgentReader;
  readonly #columns: readonly Oid[];
  readonly #index: Oid | undefined;
  #last: Map<string, number> | undefined;

  constructor(reader: AgentReader, figures: readonly Figure[], index: Oid | undefined) {
    this.#reader = reader;
    this.#columns = figureColumns(figures);
    this.#index = index;
  }

  /** Undefined for the first reading. Each counter is subtracted on its own, so that any of them may wrap. */
  async read(): Promise<Figures | undefined> {
    const before = this.#last;
    const now = new Map<string, number>();
    const figures: Figures = {};
    for (const { index, cells } of await this.#rows()) {
      for (const [at, value] of cells.entries()) {
        const column = this.#columns[at]![COLUMN_AT];
        const key = `${column} ${index}`;
        const count = numberOf(value);
        if (count === undefined) continue;
        now.set(key, count);
        const change = count - (before?.get(key) ?? count);
        const figure = figureOf(column)!;
        figures[figure] = (figures[figure] ?? 0) + (value?.type === 'Counter32' ? change >>> 0 : change);
      }
    }
    this.#last = now;
    return before && figures;
  }

  async #rows(): Promise<TableRow[]> {
    const index = this.#index;
    if (!index) return this.#reader.table(this.#columns);
    return [{ index, cells: (await this.#reader.get(this.#columns.map((oid) => [...oid, ...index]))) ?? [] }];
  }
}

function figureColumns(figures: readonly Figure[]): Oid[] {
  return figures.flatMap((figure) => columnsOf(IF_ENTRY, FIGURES[figure]));
}

function figureOf(column: number | undefined): Figure | undefined {
  return (Object.keys(FIGURES) as Figure[]).find((figure) => FIGURES[figure].includes(column!));
}

function interfaceOf(
  ifIndex: number,
  cells: readonly (readonly [column: number | undefined, value: Value | undefined])[],
  readText: (value: Value | undefined) => ByteText | undefined,
): Interface {
  const found: Interface = { ifIndex, name: '', description: '' };
  for (const [column, value] of cells) {
    const count = numberOf(value);
    if (column === 1 || column === 2) found.name = readText(value) ?? found.name;
    if (column === 2) found.description = found.name;
    const figure = figureOf(column);
    if (!figure || count === undefined) continue;
    found[figure] = count + (FIGURES[figure].length > 1 ? (found[figure] ?? 0) : 0);
  }
  return found;
}

/** snmpnetstat prints the bytes of a number that it takes for a name, lowest first. */
function rawText(value: Value | undefined): ByteText | undefined {
  const number = numberOf(value);
  if (number === undefined) return textOf(value);
  const bytes = Buffer.alloc(4);
  bytes.writeInt32LE(number | 0);
  return textOf({ type: 'OctetString', value: bytes });
}

async function addAddresses(reader: AgentReader, interfaces: readonly Interface[]): Promise<void> {
  const byIndex = new Map(interfaces.map((each) => [each.ifIndex, each]));
  for (const { index, cells } of await reader.table(columnsOf(IP_ADDR_ENTRY, [2, 3]))) {
    const [ifIndex, mask] = cells;
    const owner = byIndex.get(numberOf(ifIndex)!);
    if (!owner || owner.address) continue;
    owner.address = index.slice(0, 4).join('.');
    if (mask?.type === 'IpAddress') owner.prefixLength = prefixLength(octetsOf(mask.value));
  }
}
