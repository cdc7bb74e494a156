import { randomBytes } from 'node:crypto';
import { millis } from '@nats-io/transport-node';
import { MEBIBYTE } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { formatOid } from '../protocol/oid.js';
import type { Destination } from '../traps/destination.js';
import type { Received } from '../traps/notification.js';
import { type Failed, Queue } from '../traps/queue.js';
import { Broker, type Link } from './broker.js';
import { reasonOf } from './failures.js';
import { publish, type StreamMessage } from './publish.js';
import type { NatsSettings } from './settings.js';
import { ensureOutputStream } from './streams.js';

/** Makes the destination. */
export type TrapStream = (options: TrapStreamOptions) => Destination;

interface TrapStreamOptions {
  toJson(notification: Received): string;
  dropped(error: unknown): void;
}

/** Cisco's senders go on trying for 90 s. */
const MIN_WINDOW = 90_000;

export async function openTrapStream(
  settings: NatsSettings,
  log: (text: string) => void,
): Promise<TrapStream> {
  const broker = new Broker(settings, setUp, log);
  await broker.open();
  const receiver = randomBytes(6).toString('base64url');
  let traps = 0;
  return ({ toJson, dropped }) =>
    new Queue<StreamMessage>({
      name: 'nats',
      stores: true,
      prepare: (notification) => ({
        kind: 'traps',
        topic: notification.trapOid?.length ? formatOid(notification.trapOid) : 'unknown',
        id: notification.id ?? `${receiver}.${traps++}`,
        body: Buffer.from(toJson(notification)),
      }),
      weigh: ({ topic, id, body }) => topic.length + id.length + body.length,
      batchSize: 512,
      batchWeight: MEBIBYTE,
      write: (batch) => publishAll(broker, batch),
      dropped,
      release: () => broker.close(),
    });
}

async function setUp(link: Link): Promise<Link> {
  const stream = await ensureOutputStream(link, 'traps');
  if (stream && millis(stream.duplicate_window) < MIN_WINDOW) {
    const window = `${millis(stream.duplicate_window) / 1000} s`;
    link.log(
      `warning: ${stream.name} detects duplicates for ${window} only, and senders may retry for longer`,
    );
  }
  return link;
}

async function publishAll(
  broker: Broker<Link>,
  batch: readonly StreamMessage[],
): Promise<Failed<StreamMessage> | undefined> {
  const items = new Set<StreamMessage>();
  let reason: unknown;
  await Promise.all(
    batch.map((message) =>
      broker
        .withRetries((link) => publish(link, message))
        .catch((error: unknown) => {
          items.add(message);
          reason = error;
        }),
    ),
  );
  return items.size > 0 ? { items, error: new SnmpError('NETWORK', reasonOf(reason)) } : undefined;
}
