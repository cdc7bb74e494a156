// The joins that most topics need: an ifIndex to a name, and a bridge port to an ifIndex.
import { IF_ENTRY, IF_X_ENTRY } from '../protocol/well-known.js';
import { numberIn, textIn } from './cells.js';
import { type Row, type TopicReader, table } from './reader.js';

export const BRIDGE_PORTS = table('dot1dBasePortTable', '1.3.6.1.2.1.17.1.4.1', { ifIndex: 2 });
export const IF_NAMES = table('ifXTable', IF_X_ENTRY, { name: 1 });
export const IF_DESCRIPTIONS = table('ifTable', IF_ENTRY, { name: 2 });

/** By ifIndex. */
export type PortNames = ReadonlyMap<number, string>;

/** ifName, or else ifDescr, which is not read if `wanted` is given and all of those have an ifName. */
export async function readPortNames(
  reader: TopicReader,
  wanted?: readonly (number | null)[],
): Promise<PortNames> {
  const names = namesOf(...(await reader.read(IF_NAMES)));
  if (wanted?.every((ifIndex) => !ifIndex || names.has(ifIndex))) return names;
  return new Map([...namesOf(...(await reader.read(IF_DESCRIPTIONS))), ...names]);
}

/** As `readPortNames`, by the bridge's own numbers. */
export async function readBridgePortNames(reader: TopicReader): Promise<PortNames> {
  const names = await readPortNames(reader);
  const [rows] = await reader.read(BRIDGE_PORTS);
  const ifIndexOf = bridgePortMap(reader, rows);
  const ports = rows.length > 0 ? rows.map(({ index }) => index[0]!) : [...names.keys()];
  return new Map(
    ports.flatMap((port) => {
      const name = names.get(ifIndexOf(port) ?? 0);
      return name === undefined ? [] : [[port, name]];
    }),
  );
}

export function namesOf(rows: readonly Row<'name'>[]): PortNames {
  const names = new Map<number, string>();
  for (const row of rows) {
    const name = textIn(row.name);
    if (name !== null) names.set(row.index[0]!, name);
  }
  return names;
}

/** Gives the ifIndex of a bridge port. A bridge without the table numbers its ports by their ifIndex. */
export function bridgePortMap(
  reader: TopicReader,
  rows: readonly Row<'ifIndex'>[],
): (port: number | null) => number | null {
  const ifIndexes = new Map(rows.map((row) => [row.index[0], numberIn(row.ifIndex)]));
  const hasTable = rows.length > 0 || reader.failedOn(BRIDGE_PORTS);
  // Port 0 stands for none, unless the bridge counts its ports from there.
  return (port) => (hasTable ? ifIndexes.get(port ?? undefined) : port) || null;
}
