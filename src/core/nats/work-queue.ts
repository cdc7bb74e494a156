// The work queue. A task is an empty message whose subject says which job to poll.
//
// No worker leads. Each one enqueues the tasks of all its jobs as they come due, and JetStream keeps the first
// copy of each by its message id. A task goes under the subject of its sender's schedule, which has a
// consumer of its own, so it reaches only workers that have the job.
import { AckPolicy, type Consumer, JetStreamApiCodes, type JsMsg, RetentionPolicy } from '@nats-io/jetstream';
import { millis, nanos } from '@nats-io/transport-node';
import { SnmpError } from '../errors.js';
import type { Link } from './broker.js';
import { apiCode } from './failures.js';
import { headersFor } from './publish.js';
import type { Schedule, ScheduledJob } from './schedule.js';
import { ensureStream, subjectOf } from './streams.js';

export interface Task {
  readonly entry: ScheduledJob;
  readonly message: JsMsg;
}

export interface WorkQueue {
  readonly consumer: Consumer;
  /** After this many milliseconds without an acknowledgement from its worker, a task goes to another. */
  readonly ackWait: number;
}

const MIN_ACK_WAIT = 500;
const MAX_ACK_WAIT = 10_000;
/** The broker removes the consumer of a job file once no worker has that file. */
const UNUSED_FOR = 10 * 60_000;

export async function ensureQueue(link: Link, schedule: Schedule): Promise<WorkQueue> {
  const { name: stream, retention } = await ensureStream(link, 'tasks');
  if (retention !== RetentionPolicy.Workqueue) {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `the stream ${stream} takes ${subjectOf(link, 'tasks', '>')}, and is not a work queue`,
      { hint: 'Narrow its subjects. --nats-prefix chooses others.' },
    );
  }
  const { consumers } = link.manager;
  const name = `workers-${schedule.id}`;
  // Adding a consumer that exists would undo what an operator has set on it.
  const info = await consumers.info(stream, name).catch((error: unknown) => {
    if (apiCode(error) !== JetStreamApiCodes.ConsumerNotFound) throw error;
    return consumers.add(stream, {
      durable_name: name,
      filter_subject: subjectOf(link, 'tasks', `${schedule.id}.*`),
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(Math.min(Math.max(schedule.shortestInterval / 2, MIN_ACK_WAIT), MAX_ACK_WAIT)),
      // With the default of 1000, that many dead agents would hold up all the others.
      max_ack_pending: schedule.entries.size + 1000,
      inactive_threshold: nanos(UNUSED_FOR),
    });
  });
  return {
    consumer: link.client.consumers.getConsumerFromInfo(info),
    ackWait: millis(info.config.ack_wait!),
  };
}

/** Asks for no answer: most of these are duplicates, and a task that is lost costs its job only one round. */
export function enqueueTask(link: Link, schedule: Schedule, { id }: ScheduledJob, round: number): void {
  const headers = headersFor(`${id}.${round}`);
  link.connection.publish(subjectOf(link, 'tasks', `${schedule.id}.${id}`), '', { headers });
}

/** Undefined for a message that no worker made. */
export function readTask(schedule: Schedule, message: JsMsg): Task | undefined {
  const entry = schedule.entries.get(message.subject.slice(message.subject.lastIndexOf('.') + 1));
  return entry && { entry, message };
}

/** Whether a task had to wait for lack of workers, and not for a fault or for our connecting at `since`. */
export function isOverdue({ entry, message }: Task, since: number, now: number): boolean {
  const enqueued = message.time.getTime();
  return !message.redelivered && enqueued > since && now - enqueued > entry.job.interval / 2;
}
