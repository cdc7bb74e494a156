import { enterpriseOf } from '../enterprises/owner.js';
import { formatOid, parseOid } from '../protocol/oid.js';
import type { Session } from '../session/session.js';
import { type Cell, numberIn, trimmedTextIn } from './cells.js';
import { vendorOf } from './read-vendor.js';
import { type TopicOptions, TopicReader, table } from './reader.js';
import type { IdentityKey, IdentitySource } from './vendor.js';

export interface DeviceInfo {
  name: string | null;
  vendor: string | null;
  model: string | null;
  software: string | null;
  serial: string | null;
  location: string | null;
  contact: string | null;
  /** Seconds since the agent started. */
  uptime: number | null;
  /** sysDescr. */
  description: string | null;
  /** sysObjectID. */
  objectId: string | null;
}

type Sources = Record<IdentityKey | 'vendor', readonly IdentitySource[]>;

const SYSTEM_SCALARS = [1, 2, 3, 4, 5, 6].map((arc) => `1.3.6.1.2.1.1.${arc}.0`);
const ENGINE_TIME = '1.3.6.1.6.3.10.2.1.3.0';
const ENTITY = '1.3.6.1.2.1.47.1.1.1.1';
const ENTITY_CLASSES = table('entPhysicalTable', ENTITY, { class: 5 });
const CHASSIS = 3;
const UPS_IDENT = '1.3.6.1.2.1.33.1.1';
/** The first supply's level shows a printer: hrDeviceType would take a PC with a print queue for one. */
const PRINTER = {
  supply: '1.3.6.1.2.1.43.11.1.1.9.1.1',
  serial: '1.3.6.1.2.1.43.5.1.1.17.1',
  model: '1.3.6.1.2.1.25.3.2.1.3.1',
};
const ANY_VERSION = /\b(?:version|firmware|release)[ :]+(v?\d[^\s,;]*)/i;
const PLACEHOLDER = /^(?:n\/?a|none|unknown|not (?:specified|available)|-+)$/i;
/** The seconds after which TimeTicks wrap: 497 days. */
const WRAP = 2 ** 32 / 100;
const DAY = 86_400;

/** What the device is. A key is null where it does not say. */
export async function readDevice(session: Session, options: TopicOptions = {}): Promise<DeviceInfo> {
  const reader = new TopicReader(session, options);
  const [descr, objectId, ticks, contact, name, location, engineTime, supply] = await reader.get([
    ...SYSTEM_SCALARS,
    ENGINE_TIME,
    PRINTER.supply,
  ]);
  const [parts] = await reader.read(ENTITY_CLASSES);
  const chassis = parts.find((part) => numberIn(part.class) === CHASSIS);
  const ofChassis = (column: number): string[] =>
    chassis ? [`${ENTITY}.${column}.${formatOid(chassis.index)}`] : [];
  const { model = [], software = [], serial = [] } = vendorOf(objectId).identity ?? {};
  const description = trimmedTextIn(descr);
  const found = await findFirst(reader, description, {
    vendor: [`${UPS_IDENT}.1.0`, ...ofChassis(12)],
    model: [
      ...ofChassis(13),
      `${UPS_IDENT}.2.0`,
      ...(supply ? [PRINTER.model] : []),
      ...model,
      ...ofChassis(2),
    ],
    software: [...ofChassis(10), `${UPS_IDENT}.3.0`, ...software, ANY_VERSION, ...ofChassis(9)],
    serial: [...ofChassis(11), PRINTER.serial, ...serial],
  });
  const device = {
    name: trimmedTextIn(name),
    vendor: found('vendor')?.text ?? (await vendorBy(found('model')?.source, objectId)),
    model: found('model')?.text ?? null,
    software: found('software')?.text ?? null,
    serial: found('serial')?.text ?? null,
    location: trimmedTextIn(location),
    contact: trimmedTextIn(contact),
    uptime: uptimeOf(numberIn(ticks), numberIn(engineTime)),
    description,
    objectId: oidIn(objectId),
  };
  if (!saysAnything(device)) {
    options.onWarning?.(
      'the agent does not say what it is: it was asked for system, entPhysicalTable, upsIdent',
    );
  }
  return device;
}

export function saysAnything(device: DeviceInfo): boolean {
  return Object.values(device).some((value) => value !== null);
}

/** Gets all the instances at once, and resolves to a look-up of each key's first source that has a value. */
async function findFirst(
  reader: TopicReader,
  description: string | null,
  sources: Sources,
): Promise<(key: keyof Sources) => { source: IdentitySource; text: string } | undefined> {
  const instances = Object.values(sources)
    .flat()
    .filter((source) => typeof source === 'string');
  const cells = await reader.get(instances);
  const textOf = (source: IdentitySource): string | null | undefined =>
    typeof source === 'string'
      ? trimmedTextIn(cells[instances.indexOf(source)])
      : description?.match(source)?.slice(1).join(' ');
  return (key) =>
    sources[key]
      .map((source) => ({ source, text: textOf(source) ?? '' }))
      .find(({ text }) => text && !PLACEHOLDER.test(text));
}

/** snmpEngineTime tells how often sysUpTime has wrapped, if the two agree on the rest. */
function uptimeOf(ticks: number | null, engineTime: number | null): number | null {
  if (ticks === null) return null;
  const seconds = ticks / 100;
  const unwrapped = seconds + WRAP * Math.round(((engineTime ?? 0) - seconds) / WRAP);
  return Math.floor(
    engineTime && Math.abs(unwrapped - engineTime) < DAY ? Math.max(seconds, unwrapped) : seconds,
  );
}

function oidIn(cell: Cell): string | null {
  return cell?.type === 'ObjectIdentifier' ? formatOid(cell.value) : null;
}

/** Many appliances keep net-snmp's sysObjectID, so the object that names the model says more. */
async function vendorBy(modelSource: IdentitySource | undefined, objectId: Cell): Promise<string | null> {
  const byModel = typeof modelSource === 'string' ? await enterpriseOf(parseOid(modelSource)) : undefined;
  const owner = byModel ?? (await enterpriseOf(objectId?.type === 'ObjectIdentifier' ? objectId.value : []));
  return owner?.name ?? null;
}
