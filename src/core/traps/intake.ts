// The receiver without its sockets: decodes, checks, counts, hands on and answers.
import { asBuffer, toHex } from '../bytes.js';
import { messageOf } from '../errors.js';
import {
  decodeMessage,
  encodeMessage,
  type Message,
  type V3Message,
  type Version,
} from '../protocol/message.js';
import type { Pdu, StandardPdu } from '../protocol/pdu.js';
import type { Clock } from '../time.js';
import { type Endpoint, MAX_MESSAGE_SIZE } from '../transport/address.js';
import type { Reply } from '../transport/listener.js';
import { type Accepted, type EngineUser, LocalEngine, type Refused } from '../usm/local-engine.js';
import type { ReportKind } from '../usm/reports.js';
import type { Destination } from './destination.js';
import { Informs, informId } from './informs.js';
import { type Notification, type Received, toNotification } from './notification.js';
import type { RefusalReason, RefusedMessage } from './refusals.js';

export interface IntakeOptions {
  readonly engineId: Uint8Array;
  readonly engineBoots: number;
  readonly users: readonly EngineUser[];
  readonly now: Clock;
  /** Why a message may not even be looked at, if it may not. Such a one gets no Report. */
  screen?(source: Endpoint, version: Version): RefusalReason | undefined;
  /** Why an authentic notification may not come in, if it may not. `user` is the SNMPv3 user that it matched. */
  admit(notification: Received, user: EngineUser | undefined): RefusalReason | undefined;
  /** Asked once for each notification that is admitted, and not for an inform's repeats. It may still refuse. */
  route(notification: Received): readonly Destination[] | RefusalReason;
  refused(refusal: RefusedMessage): void;
}

/** Each message that is received adds to one of the other counts. */
export interface IntakeCounts {
  received: number;
  accepted: number;
  /** Informs that came again. */
  repeated: number;
  /** Questions for our engine ID or time, with which an SNMPv3 inform begins. */
  discoveries: number;
  readonly refused: Partial<Record<RefusalReason, number>>;
}

const USM_REFUSALS: Partial<Record<ReportKind, RefusalReason>> = {
  unknownEngineId: 'unknownEngineId',
  unknownUserName: 'unknownUser',
  unsupportedSecLevel: 'securityLevel',
  wrongDigest: 'wrongDigest',
  decryptionError: 'decryptionError',
  notInTimeWindow: 'notInTimeWindow',
};
const TOO_BIG = 1;

export class Intake {
  readonly counts: IntakeCounts = { received: 0, accepted: 0, repeated: 0, discoveries: 0, refused: {} };
  readonly engine: LocalEngine;
  /** Set on stopping: from then on nothing new comes in. */
  closed = false;
  readonly #options: IntakeOptions;
  readonly #informs: Informs;

  constructor(options: IntakeOptions) {
    this.#options = options;
    this.#informs = new Informs(options.now);
    this.engine = new LocalEngine({ ...options, maxSize: MAX_MESSAGE_SIZE.udp, acceptsOtherEngines: true });
  }

  /** Never throws, whatever the bytes are. */
  receive(bytes: Uint8Array, source: Endpoint, local: Endpoint, reply: Reply): void {
    this.counts.received++;
    let refusal: RefusedMessage | undefined;
    try {
      refusal = this.#take(bytes, source, local, reply);
    } catch (error) {
      refusal = { reason: 'malformed', source, detail: messageOf(error) };
    }
    if (refusal) this.#refuse(refusal);
  }

  /** Counts a TCP stream that held no message. */
  damaged(error: unknown, source: Endpoint): void {
    this.counts.received++;
    this.#refuse({ reason: 'malformed', source, detail: messageOf(error) });
  }

  #take(bytes: Uint8Array, source: Endpoint, local: Endpoint, reply: Reply): RefusedMessage | undefined {
    const message = decodeMessage(bytes);
    const barred = this.#options.screen?.(source, message.version);
    if (barred) return refusalOf(barred, message, source);
    const checked = message.version === '3' ? this.engine.receive(message, bytes) : undefined;
    if (checked && !checked.accepted) {
      if (checked.report) reply(checked.report, source);
      if (!isDiscovery(message as V3Message, checked)) {
        return refusalOf(USM_REFUSALS[checked.reason]!, message, source);
      }
      this.counts.discoveries++;
      return undefined;
    }
    const read = toNotification(message, checked, source);
    if (!read) return refusalOf('notNotification', message, source);
    const notification = stamp(read, local, bytes.length);
    const reason = this.#options.admit(notification, checked?.user);
    if (reason) return refusalOf(reason, message, source);

    const answer =
      notification.type === 'inform'
        ? () => reply(this.#response(message, checked, notification), source)
        : undefined;
    if (answer && this.#informs.repeat(notification, answer)) {
      this.counts.repeated++;
      return undefined;
    }
    if (this.closed) return refusalOf('stopping', message, source);
    const destinations = this.#options.route(notification);
    if (typeof destinations === 'string') return refusalOf(destinations, message, source);
    this.counts.accepted++;
    if (answer) this.#informs.first(notification, destinations, answer);
    else for (const destination of destinations) destination.take(notification);
    return undefined;
  }

  /** RFC 3416 §4.2.7: the same varbinds, or tooBig if they do not fit. */
  #response(message: Message, checked: Accepted<EngineUser> | undefined, inform: Received): Uint8Array {
    const encode = (pdu: Pdu): Uint8Array =>
      message.version === '3' ? this.engine.respond(checked!, pdu) : encodeMessage({ ...message, pdu });
    const { requestId, varbinds } = inform.pdu as StandardPdu;
    const pdu: Pdu = { type: 'Response', requestId, errorStatus: 0, errorIndex: 0, varbinds };
    const bytes = encode(pdu);
    const limit = MAX_MESSAGE_SIZE[inform.source.protocol];
    const fits = bytes.length <= (message.version === '3' ? Math.min(message.maxSize, limit) : limit);
    return fits ? bytes : encode({ ...pdu, errorStatus: TOO_BIG, varbinds: [] });
  }

  #refuse(refusal: RefusedMessage): void {
    this.counts.refused[refusal.reason] = (this.counts.refused[refusal.reason] ?? 0) + 1;
    this.#options.refused(refusal);
  }
}

/** RFC 3414 §4: a sender asks for the engine ID with none, and for the time with a time of zero. */
function isDiscovery(message: V3Message, { reason, report }: Refused): boolean {
  if (!report) return false;
  if (reason === 'unknownEngineId') return message.engineId.length === 0;
  return reason === 'notInTimeWindow' && message.engineBoots === 0 && message.engineTime === 0;
}

function refusalOf(reason: RefusalReason, message: Message, source: Endpoint): RefusedMessage {
  if (message.version !== '3') return { reason, source, detail: undefined };
  const { userName, level, engineId } = message;
  return { reason, source, detail: `user "${asBuffer(userName)}", ${level}, engine ID ${toHex(engineId)}` };
}

/** Spelt out, as a spread costs a storm a tenth of its time. */
function stamp(notification: Notification, local: Endpoint, size: number): Received {
  const { type, version, trapOid, uptime, varbinds, source, agentAddress, community, v3, warnings, pdu } =
    notification;
  const id = type === 'inform' ? informId(notification) : undefined;
  const time = Date.now();
  return {
    type,
    version,
    trapOid,
    uptime,
    varbinds,
    source,
    agentAddress,
    community,
    v3,
    warnings,
    pdu,
    time,
    local,
    size,
    id,
  };
}
