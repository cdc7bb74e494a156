// The work queue. A turn is an empty message whose subject says which job to poll.
//
// No worker leads. Each one offers the turns of all its jobs as they come due, and JetStream keeps the first
// offer of each by its message id. A turn goes under the subject of its offerer's timetable, which has a
// consumer of its own, so it reaches only workers that have the job.
import { AckPolicy, type Consumer, JetStreamApiCodes, type JsMsg, RetentionPolicy } from '@nats-io/jetstream';
import { millis, nanos } from '@nats-io/transport-node';
import { SnmpError } from '../errors.js';
import type { Link } from './broker.js';
import { apiCode } from './failures.js';
import { headersFor } from './publish.js';
import { ensureStream, subjectOf } from './streams.js';
import type { Entry, Timetable } from './timetable.js';

export interface Turn {
  readonly entry: Entry;
  readonly message: JsMsg;
}

export interface TurnQueue {
  readonly consumer: Consumer;
  /** After this many milliseconds without a word from its worker, a turn goes to another. */
  readonly ackWait: number;
}

const SHORTEST_ACK_WAIT = 500;
const LONGEST_ACK_WAIT = 10_000;
/** The broker removes the consumer of a job file once no worker has that file. */
const UNUSED_FOR = 10 * 60_000;

export async function ensureQueue(link: Link, timetable: Timetable): Promise<TurnQueue> {
  const { name: stream, retention } = await ensureStream(link, 'turns');
  if (retention !== RetentionPolicy.Workqueue) {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `the stream ${stream} takes ${subjectOf(link, 'turns', '>')}, and is not a work queue`,
      { hint: 'Narrow its subjects, or choose others with --nats-prefix.' },
    );
  }
  const { consumers } = link.manager;
  const name = `workers-${timetable.id}`;
  // Adding a consumer that exists would undo what an operator has set on it.
  const info = await consumers.info(stream, name).catch((error: unknown) => {
    if (apiCode(error) !== JetStreamApiCodes.ConsumerNotFound) throw error;
    return consumers.add(stream, {
      durable_name: name,
      filter_subject: subjectOf(link, 'turns', `${timetable.id}.*`),
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(
        Math.min(Math.max(timetable.shortestInterval / 2, SHORTEST_ACK_WAIT), LONGEST_ACK_WAIT),
      ),
      // With the default of 1000, that many dead agents would hold up all the others.
      max_ack_pending: timetable.entries.size + 1000,
      inactive_threshold: nanos(UNUSED_FOR),
    });
  });
  return {
    consumer: link.client.consumers.getConsumerFromInfo(info),
    ackWait: millis(info.config.ack_wait!),
  };
}

/** Asks for no answer, since most offers are duplicates. */
export function offerTurn(link: Link, timetable: Timetable, { id }: Entry, round: number): void {
  const headers = headersFor(`${id}.${round}`);
  link.connection.publish(subjectOf(link, 'turns', `${timetable.id}.${id}`), '', { headers });
}

/** Undefined for a message that no worker made. */
export function readTurn(timetable: Timetable, message: JsMsg): Turn | undefined {
  const entry = timetable.entries.get(message.subject.slice(message.subject.lastIndexOf('.') + 1));
  return entry && { entry, message };
}

/** Whether a turn had to wait for want of workers, and not for a fault or for our connecting at `since`. */
export function isOverdue({ entry, message }: Turn, since: number, now: number): boolean {
  const offered = message.time.getTime();
  return !message.redelivered && offered > since && now - offered > entry.job.interval / 2;
}
