import { headers, type MsgHdrs } from '@nats-io/transport-node';
import { SnmpError } from '../errors.js';
import type { Link } from './broker.js';
import { isNoResponders } from './failures.js';
import { type StreamKind, subjectOf } from './streams.js';

/** JetStream stores one message of an id, which makes it safe to publish again when no answer came. */
export function headersFor(id: string): MsgHdrs {
  const made = headers();
  made.set('Nats-Msg-Id', id);
  made.set('Snmpkit-Version', '1');
  return made;
}

/** Resolves once the stream has the message: to false if it had one of that id already. */
export async function publish(
  link: Link,
  kind: StreamKind,
  topic: string,
  body: Uint8Array,
  headers: MsgHdrs,
): Promise<boolean> {
  const subject = subjectOf(link, kind, topic);
  try {
    return !(await link.client.publish(subject, body, { headers })).duplicate;
  } catch (error) {
    const isRefused =
      isNoResponders(error) && (await isUnboundSubject(link, kind, subject).catch(() => false));
    throw isRefused ? new SnmpError('NETWORK', `no stream takes ${subject}`) : error;
  }
}

/** An operator's streams may take only some subjects. To wait for one would hold up all the messages behind. */
async function isUnboundSubject(link: Link, kind: StreamKind, subject: string): Promise<boolean> {
  const isTaken = async (filter: string): Promise<boolean> =>
    (await link.manager.streams.names(filter).next()).length > 0;
  return (await isTaken(subjectOf(link, kind, '>'))) && !(await isTaken(subject));
}
