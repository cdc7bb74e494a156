import type { VarbindRecord } from '../../core/mib/values/describer.js';
import { escapeLine, type Palette } from '../terminal.js';
import type { NotificationRecord } from './record.js';

/** One line for a person: when, from whom, what, and its values. It has no community. */
export function readableLine(
  record: NotificationRecord,
  hostName: string | undefined,
  palette: Palette,
): string {
  const { source, agentAddress, user, warnings } = record;
  const about =
    agentAddress && agentAddress !== source && agentAddress !== '0.0.0.0' ? ` for ${agentAddress}` : '';
  const how = `v${record.version} ${record.type}${user === undefined ? '' : ` by ${user}`}`;
  const words = [
    palette.faint(new Date(record.time).toTimeString().slice(0, 8)),
    escapeLine((hostName ?? source) + about),
    palette.faint(escapeLine(how)),
    palette.heading(escapeLine(record.name ?? record.oid ?? '(no trap OID)')),
    ...record.varbinds.map((varbind) => `${palette.name(shortName(varbind))}=${shownValue(varbind)}`),
    ...(warnings ? [palette.warning(`(${warnings.join('; ')})`)] : []),
  ];
  return `${words.join(' ')}\n`;
}

function shortName({ name, oid }: VarbindRecord): string {
  return escapeLine(name?.replace(/^[\w-]+::/, '') ?? oid);
}

function shownValue({ display }: VarbindRecord): string {
  return escapeLine(/^[^\s"]+$/.test(display) ? display : `"${display.replace(/["\\]/g, '\\$&')}"`);
}
