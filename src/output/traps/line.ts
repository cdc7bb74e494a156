import type { VarbindRecord } from '../../core/mib/values/describer.js';
import type { Received } from '../../core/traps/notification.js';
import { escapeLine, type Palette } from '../terminal.js';
import type { NotificationDescriber } from './record.js';

/** One line for a person: when, from whom, what, and its values. It has no community. */
export function readableLine(
  notification: Received,
  describer: NotificationDescriber,
  hostName: string | undefined,
  palette: Palette,
): string {
  const { time, version, type, source, agentAddress, user, name, oid } = describer.header(notification);
  const { varbinds, warnings } = notification;
  const about =
    agentAddress && agentAddress !== source && agentAddress !== '0.0.0.0' ? ` for ${agentAddress}` : '';
  const how = `v${version} ${type}${user === undefined ? '' : ` by ${user}`}`;
  const words = [
    palette.faint(new Date(time).toTimeString().slice(0, 8)),
    escapeLine((hostName ?? source) + about),
    palette.faint(escapeLine(how)),
    palette.heading(escapeLine(name ?? oid ?? '(no trap OID)')),
    ...varbinds.map((varbind) => shownVarbind(describer.varbind(varbind), palette)),
    ...(warnings.length > 0 ? [palette.warning(`(${warnings.join('; ')})`)] : []),
  ];
  return `${words.join(' ')}\n`;
}

function shownVarbind({ name, oid, display }: VarbindRecord, palette: Palette): string {
  const shortName = name?.replace(/^[\w-]+::/, '') ?? oid;
  const value = /^[^\s"]+$/.test(display) ? display : `"${display.replace(/["\\]/g, '\\$&')}"`;
  return `${palette.name(escapeLine(shortName))}=${escapeLine(value)}`;
}
