// The columns of each topic.
import { ARP_TYPES, type ArpEntry } from '../../core/topics/arp.js';
import type { DeviceInfo } from '../../core/topics/device.js';
import { MAC_STATES, type MacEntry } from '../../core/topics/macs.js';
import type { Neighbor } from '../../core/topics/neighbors.js';
import { PORT_STATES, type Port } from '../../core/topics/ports.js';
import { HEALTH_KINDS, HEALTH_STATES, type HealthReading } from '../../core/topics/probe.js';
import { formatCount } from '../../core/words.js';
import { formatBytes, formatDuration, formatQuantity } from '../units.js';
import type { Column, Tone, View } from './view.js';

const STATE_TONES = { ok: 'good', warning: 'warning', critical: 'error' } as const;
/** The percent in use from which a reading is coloured. */
const NEARLY_FULL = { warning: 80, error: 90 };

export const DEVICE: View<DeviceInfo> = [
  { key: 'name', kind: 'text', wraps: true },
  { key: 'vendor', kind: 'text', wraps: true },
  { key: 'model', kind: 'text', wraps: true },
  { key: 'software', kind: 'text', wraps: true },
  { key: 'serial', kind: 'text', shown: 'ifRoom' },
  { key: 'uptime', kind: 'seconds', text: ({ uptime }) => given(uptime, formatDuration), shown: 'ifRoom' },
  { key: 'location', kind: 'text', wraps: true, shown: 'ifRoom' },
  { key: 'contact', kind: 'text', wraps: true, shown: 'ifRoom' },
  { key: 'description', kind: 'text', wraps: true, shown: 'ifNamed' },
  { key: 'objectId', kind: 'text', shown: 'ifNamed' },
];

const PORT_STATE: View<Port> = [
  { key: 'name', kind: 'text', text: ({ name, index }) => name ?? `ifIndex ${index}`, wraps: true },
  {
    key: 'oper',
    kind: [...PORT_STATES, 'disabled'],
    cell: (port) => (isDisabled(port) ? ['down', 'disabled'] : port.oper),
    text: (port) => (isDisabled(port) ? 'disabled' : port.oper),
    tone: portTone,
  },
  { key: 'speed', kind: 'number', text: ({ speed }) => given(speed, formatQuantity) },
];
const PORT_DESCRIPTION: Column<Port> = { key: 'description', kind: 'text', wraps: true };
const PORT_HISTORY: View<Port> = [
  { key: 'vlan', kind: 'number' },
  {
    key: 'errors',
    kind: 'number',
    text: ({ errors }) => given(errors, formatQuantity),
    tone: ({ errors }) => (errors ? 'warning' : 'faint'),
  },
  { key: 'lastChange', kind: 'seconds', text: ({ lastChange }) => given(lastChange, formatDuration) },
];
const PORT_DETAILS: View<Port> = [
  { key: 'index', kind: 'number', shown: 'ifRoom' },
  { key: 'mac', kind: 'mac', shown: 'ifRoom' },
  { key: 'admin', kind: PORT_STATES, shown: 'ifNamed' },
  { key: 'inErrors', kind: 'number', text: ({ inErrors }) => given(inErrors, formatCount), shown: 'ifNamed' },
  {
    key: 'outErrors',
    kind: 'number',
    text: ({ outErrors }) => given(outErrors, formatCount),
    shown: 'ifNamed',
  },
];

export const PORTS: View<Port> = [...PORT_STATE, PORT_DESCRIPTION, ...PORT_HISTORY, ...PORT_DETAILS];

export const PORTS_WITH_RATES: View<Port> = [
  ...PORT_STATE,
  PORT_DESCRIPTION,
  { key: 'inRate', kind: 'number', text: ({ inRate }) => given(inRate, formatRate) },
  { key: 'outRate', kind: 'number', text: ({ outRate }) => given(outRate, formatRate) },
  {
    key: 'utilization',
    kind: 'number',
    text: ({ utilization }) => given(utilization, formatPercent),
    tone: ({ utilization }) => fullnessTone(utilization),
    shown: 'ifRoom',
  },
  ...PORT_HISTORY.map((column) => ({ ...column, shown: 'ifRoom' as const })),
  ...PORT_DETAILS,
];

export const MACS: View<MacEntry> = [
  { key: 'mac', kind: 'mac' },
  {
    key: 'port',
    kind: 'text',
    text: (entry) => portText(entry) ?? namelessPortText(entry),
  },
  { key: 'vlan', kind: 'number' },
  { key: 'address', kind: 'text' },
  { key: 'maker', kind: 'text', wraps: true },
  { key: 'status', kind: MAC_STATES, shown: 'ifRoom' },
  { key: 'addresses', kind: 'text', wraps: true, shown: 'ifNamed' },
  { key: 'bridgePort', kind: 'number', shown: 'ifNamed' },
  { key: 'ifIndex', kind: 'number', shown: 'ifNamed' },
];

export const ARP: View<ArpEntry> = [
  { key: 'address', kind: 'text' },
  { key: 'mac', kind: 'mac' },
  { key: 'port', kind: 'text', text: portText, wraps: true },
  { key: 'maker', kind: 'text', wraps: true, shown: 'ifRoom' },
  { key: 'type', kind: ARP_TYPES, shown: 'ifRoom' },
  { key: 'ifIndex', kind: 'number', shown: 'ifNamed' },
];

export const NEIGHBORS: View<Neighbor> = [
  { key: 'port', kind: 'text', text: portText },
  { key: 'remoteName', kind: 'text', wraps: true },
  { key: 'remotePort', kind: 'text', wraps: true },
  { key: 'remoteAddress', kind: 'text', shown: 'ifRoom' },
  { key: 'platform', kind: 'text', wraps: true, shown: 'ifRoom' },
  { key: 'protocols', kind: ['lldp', 'cdp'], shown: 'ifRoom' },
  { key: 'chassisId', kind: 'text', shown: 'ifRoom' },
  { key: 'ifIndex', kind: 'number', shown: 'ifNamed' },
];

export const HEALTH: View<HealthReading> = [
  { key: 'kind', kind: HEALTH_KINDS },
  { key: 'name', kind: 'text', wraps: true },
  { key: 'percent', kind: 'number', text: ({ percent }) => given(percent, formatPercent), tone: healthTone },
  {
    key: 'value',
    kind: 'number',
    text: ({ value, unit }) => given(value, () => formatReading(value!, unit)),
  },
  {
    key: 'total',
    kind: 'number',
    text: ({ total, unit }) => given(total, () => formatReading(total!, unit)),
    shown: 'ifRoom',
  },
  { key: 'unit', kind: 'text', shown: 'ifNamed' },
  { key: 'status', kind: HEALTH_STATES, tone: ({ status }) => (status ? STATE_TONES[status] : undefined) },
];

function given(number: number | null | undefined, format: (number: number) => string): string | null {
  return number === null || number === undefined ? null : format(number);
}

function portText({ port, ifIndex }: Pick<MacEntry, 'port' | 'ifIndex'>): string | null {
  return port ?? (ifIndex ? `ifIndex ${ifIndex}` : null);
}

function namelessPortText({ status, bridgePort }: MacEntry): string | null {
  return status === 'self' ? '(self)' : given(bridgePort, (number) => `bridge port ${number}`);
}

function isDisabled({ admin, oper }: Port): boolean {
  return admin === 'down' && oper === 'down';
}

function portTone(port: Port): Tone {
  if (port.oper === 'up') return 'good';
  return isDisabled(port) || port.oper === 'notPresent' ? 'faint' : 'warning';
}

function healthTone({ kind, percent }: HealthReading): Tone | undefined {
  const tellsWhatIsLeft = kind === 'battery' || kind === 'supply';
  return fullnessTone(tellsWhatIsLeft && percent !== null ? 100 - percent : percent);
}

function fullnessTone(percent: number | null | undefined): Tone | undefined {
  return (['error', 'warning'] as const).find((tone) => (percent ?? 0) >= NEARLY_FULL[tone]);
}

function formatRate(bits: number): string {
  return formatQuantity(bits, 'bit/s');
}

function formatPercent(percent: number): string {
  return `${Math.round(percent)}%`;
}

function formatReading(number: number, unit: string | null): string {
  if (unit === 'B') return formatBytes(number);
  if (unit === 's') return formatDuration(number);
  return unit === null ? `${number}` : `${number} ${unit}`;
}
