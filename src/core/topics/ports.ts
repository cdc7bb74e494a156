import { IF_ENTRY, IF_X_ENTRY, SYS_OBJECT_ID, SYS_UP_TIME } from '../protocol/well-known.js';
import type { Session } from '../session/session.js';
import { type Cell, labelIn, macIn, numberIn, textIn, tidy, trimmedTextIn, unsignedIn } from './cells.js';
import { BRIDGE_PORTS, bridgePortMap } from './interfaces.js';
import { vendorOf } from './read-vendor.js';
import { byIndex, type TopicOptions, TopicReader, table } from './reader.js';
import type { Vendor } from './vendor.js';

export const PORT_STATES = [
  'up',
  'down',
  'testing',
  'unknown',
  'dormant',
  'notPresent',
  'lowerLayerDown',
] as const;
export type PortState = (typeof PORT_STATES)[number];

export interface Port {
  /** ifIndex. */
  index: number;
  /** ifName, or else ifDescr. */
  name: string | null;
  oper: PortState | null;
  admin: PortState | null;
  /** In bit/s. */
  speed: number | null;
  /** ifAlias. */
  description: string | null;
  /** The VLAN of untagged frames. */
  vlan: number | null;
  mac: string | null;
  /** The sum of `inErrors` and `outErrors`. */
  errors: number | null;
  inErrors: number | null;
  outErrors: number | null;
  /** Seconds since `oper` last changed, or since the agent started. */
  lastChange: number | null;
  /** With `rateInterval`: bit/s, or null where the counter gives no rate. */
  inRate?: number | null;
  outRate?: number | null;
  /** With `rateInterval`: the busier direction, in percent of the speed. */
  utilization?: number | null;
}

export interface PortOptions extends TopicOptions {
  /** Measures traffic too, over this many milliseconds. */
  readonly rateInterval?: number | undefined;
}

const INTERFACES = table('ifTable', IF_ENTRY, {
  descr: 2,
  speed: 5,
  mac: 6,
  admin: 7,
  oper: 8,
  changed: 9,
  inErrors: 14,
  outErrors: 20,
});
const EXTENSIONS = table('ifXTable', IF_X_ENTRY, { name: 1, megabits: 15, alias: 18 });
const PVIDS = table('dot1qPortVlanTable', '1.3.6.1.2.1.17.7.1.4.5.1', { vlan: 1 });
/** Up to here ifSpeed is the more exact. Above it, it may be at its ceiling or have wrapped. */
const EXACT_MEGABITS = 1000;
const SPEED_CEILING = 0xffff_ffff;

/** Every interface, in the order of ifIndex. */
export async function readPorts(session: Session, options: PortOptions = {}): Promise<Port[]> {
  const reader = new TopicReader(session, options);
  const [interfaces, extensions] = await reader.read(INTERFACES, EXTENSIONS);
  const rows = byIndex(extensions);
  if (interfaces.length + extensions.length === 0) return reader.nothing('ports');
  // After the table, so that no change in it is later than the uptime.
  const [uptime, sysObjectId] = await reader.get([SYS_UP_TIME, SYS_OBJECT_ID]);
  const vlans = await readPortVlans(reader, vendorOf(sysObjectId));
  const basics = byIndex(interfaces);
  const indexes = [...new Set([...basics.keys(), ...rows.keys()])];
  const ports = indexes.map((key): Port => {
    const row = { ...basics.get(key), ...rows.get(key) };
    const index = row.index![0]!;
    const [inErrors, outErrors] = [unsignedIn(row.inErrors), unsignedIn(row.outErrors)];
    return {
      index,
      name: textIn(row.name) ?? textIn(row.descr),
      oper: labelIn(row.oper, PORT_STATES),
      admin: labelIn(row.admin, PORT_STATES),
      speed: speedOf(unsignedIn(row.speed), numberIn(row.megabits)),
      description: trimmedTextIn(row.alias),
      vlan: vlans.get(index) ?? null,
      mac: macIn(row.mac),
      errors: (inErrors ?? outErrors) === null ? null : (inErrors ?? 0) + (outErrors ?? 0),
      inErrors,
      outErrors,
      lastChange: secondsBetween(row.changed, uptime),
    };
  });
  ports.sort((a, b) => a.index - b.index);
  return options.rateInterval === undefined ? ports : withTraffic(reader, ports, options.rateInterval);
}

async function withTraffic(reader: TopicReader, ports: readonly Port[], interval: number): Promise<Port[]> {
  const { measureTraffic } = await import('./traffic.js');
  const traffic = await measureTraffic(
    reader,
    ports.map(({ index }) => index),
    interval,
  );
  return ports.map((port) => {
    const [inRate = null, outRate = null] = traffic.get(port.index) ?? [];
    const busier = (inRate ?? outRate) === null ? null : Math.max(inRate ?? 0, outRate ?? 0);
    const utilization = busier !== null && port.speed ? tidy((100 * busier) / port.speed) : null;
    return { ...port, inRate, outRate, utilization };
  });
}

/** By ifIndex. */
async function readPortVlans(
  reader: TopicReader,
  { portVlans = [] }: Vendor,
): Promise<Map<number | null, number>> {
  const [pvids, ...others] = await reader.read(PVIDS, ...portVlans);
  const vlans = new Map<number | null, number>();
  const add = (ifIndex: number | null, cell: Cell): void => {
    const vlan = numberIn(cell);
    if (vlan) vlans.set(ifIndex, vlan);
  };
  for (const row of others.flat())
    if (!('applies' in row) || numberIn(row.applies) === 1) add(row.index[0]!, row.vlan);
  if (pvids.length === 0) return vlans;
  const ifIndexOf = bridgePortMap(reader, ...(await reader.read(BRIDGE_PORTS)));
  for (const row of pvids) add(ifIndexOf(row.index[0]!), row.vlan);
  return vlans;
}

function speedOf(bits: number | null, megabits: number | null): number | null {
  const exact = bits === SPEED_CEILING ? null : bits;
  if (!megabits || (exact && megabits <= EXACT_MEGABITS)) return exact || null;
  // Some agents give bit/s in ifHighSpeed too.
  return megabits === bits ? exact : megabits * 1e6;
}

/** TimeTicks wrap after 497 days. */
function secondsBetween(earlier: Cell, later: Cell): number | null {
  const [from, to] = [numberIn(earlier), numberIn(later)];
  return from === null || to === null ? null : Math.floor(((to - from) >>> 0) / 100);
}
