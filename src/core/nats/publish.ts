// Publishing so that a message is stored once, and never taken for stored when it is not.
//
// The leader of a replicated stream reserves a message's id before it stores the message. Until then it answers
// a repeat as a duplicate with sequence 0 (2.10), or with error 10158 (later). That usually lasts a moment. But if
// the message is refused, as by a full stream, or lost in an election, the id can stay reserved for the whole
// duplicate window with nothing stored. The message then goes under a substitute id.
import { setTimeout as sleep } from 'node:timers/promises';
import { headers, type MsgHdrs } from '@nats-io/transport-node';
import { SnmpError } from '../errors.js';
import type { Link } from './broker.js';
import { ApiCode, apiCode, isNoResponders } from './failures.js';
import { type StreamKind, subjectOf } from './streams.js';

export interface StreamMessage {
  readonly kind: StreamKind;
  /** The rest of the subject. */
  readonly topic: string;
  readonly id: string;
  readonly body: Uint8Array;
  readonly headers?: Readonly<Record<string, string>>;
}

type Outcome = 'stored' | 'duplicate' | 'reserved';

/** How long a reserved id is given to become a stored message. Everything behind it waits as well. */
const PAUSES = [10, 40, 150, 400, 900];
/** Each refusal of a repeated inform uses up one. */
const MAX_SUBSTITUTES = 100;

/** JetStream stores one message of an id, which makes it safe to publish again when no answer came. */
export function headersFor(id: string, others: StreamMessage['headers'] = {}): MsgHdrs {
  const made = headers();
  made.set('Nats-Msg-Id', id);
  made.set('Snmpkit-Version', '1');
  for (const [name, value] of Object.entries(others)) made.set(name, value);
  return made;
}

/** Resolves once the stream has stored the message: to false if it had done so before. */
export async function publish(link: Link, message: StreamMessage): Promise<boolean> {
  let outcome = await publishAs(link, message, message.id);
  for (const pause of PAUSES) {
    if (outcome !== 'reserved') break;
    await sleep(pause);
    outcome = await publishAs(link, message, message.id);
  }
  // Every publisher tries the same substitutes in the same order, so a repeat is still found to be one.
  for (let n = 1; outcome === 'reserved'; n++) {
    if (n > MAX_SUBSTITUTES) throw new SnmpError('NETWORK', 'the stream holds its id, and has not stored it');
    outcome = await publishAs(link, message, `${message.id}+${n}`);
  }
  return outcome === 'stored';
}

async function publishAs(link: Link, message: StreamMessage, id: string): Promise<Outcome> {
  const { kind, topic, body } = message;
  const subject = subjectOf(link, kind, topic);
  try {
    const { seq, duplicate } = await link.client.publish(subject, body, {
      headers: headersFor(id, message.headers),
    });
    if (!duplicate) return 'stored';
    return seq > 0 ? 'duplicate' : 'reserved';
  } catch (error) {
    if (apiCode(error) === ApiCode.idInProcess) return 'reserved';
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
