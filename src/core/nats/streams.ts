// The streams that we create where they are missing. One that exists is never changed.
import {
  DiscardPolicy,
  JetStreamApiCodes,
  RetentionPolicy,
  StorageType,
  type StreamConfig,
  type StreamInfo,
} from '@nats-io/jetstream';
import { type KV, Kvm } from '@nats-io/kv';
import { nanos } from '@nats-io/transport-node';
import { MEBIBYTE } from '../bytes.js';
import { SnmpError } from '../errors.js';
import type { Link } from './broker.js';
import {
  ApiCode,
  apiCode,
  isForbidden,
  isNoResponders,
  isOutOfSpace,
  isPermanent,
  reasonOf,
} from './failures.js';

export type StreamKind = keyof typeof STREAMS;

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const MIN_BYTES = 16 * MEBIBYTE;

const STREAMS = {
  traps: { max_age: nanos(7 * DAY), max_bytes: 1024 * MEBIBYTE, duplicate_window: nanos(5 * MINUTE) },
  samples: { max_age: nanos(DAY), max_bytes: 1024 * MEBIBYTE, duplicate_window: nanos(2 * MINUTE) },
  tasks: {
    retention: RetentionPolicy.Workqueue,
    // A job has a subject, so its next task is refused while one waits or runs.
    max_msgs_per_subject: 1,
    discard: DiscardPolicy.New,
    discard_new_per_subject: true,
    max_age: nanos(5 * MINUTE),
    max_bytes: 64 * MEBIBYTE,
    duplicate_window: nanos(MINUTE / 2),
  },
} as const satisfies Record<string, Partial<StreamConfig>>;
/** What subjects and stream names call each kind. Workers of every release share these. */
const WIRE_NAMES: Record<StreamKind, string> = { traps: 'traps', samples: 'samples', tasks: 'turns' };
const STATE = { history: 1, ttl: 30 * DAY, max_bytes: 1024 * MEBIBYTE };

export function subjectOf({ settings }: Link, kind: StreamKind, rest: string): string {
  return `${settings.prefix}.${WIRE_NAMES[kind]}.${rest}`;
}

/** Finds the stream that takes the subjects, under whatever name, or else creates it. */
export function ensureStream(link: Link, kind: StreamKind): Promise<StreamConfig> {
  const { connection, manager, settings } = link;
  const subject = subjectOf(link, kind, '>');
  const name = nameOf(link, WIRE_NAMES[kind]);
  return createWithin(`stream ${name} for ${subject}`, STREAMS[kind].max_bytes, async (max_bytes) => {
    const [found] = await manager.streams.names(subject).next();
    if (found) return (await manager.streams.info(found)).config;
    // Tasks are worthless after a restart. But on 2.9, a stream in memory loses its place when the servers of a
    // cluster restart one after another, and its consumers then stand still for good.
    const isSingleServer = connection.info?.jetstream && !connection.info.cluster && !settings.domain;
    const inMemory = kind === 'tasks' && isSingleServer;
    const config = {
      ...STREAMS[kind],
      name,
      subjects: [subject],
      num_replicas: settings.replicas,
      max_bytes,
    };
    const add = (storage: StorageType): Promise<StreamInfo> => manager.streams.add({ ...config, storage });
    const made = await add(inMemory ? StorageType.Memory : StorageType.File).catch((error: unknown) =>
      apiCode(error) === ApiCode.noMemory ? add(StorageType.File) : Promise.reject(error),
    );
    link.log(`created the stream ${name}, which holds ${max_bytes / MEBIBYTE} MiB`);
    return made.config;
  });
}

/**
 * For a stream that we only publish to. We rely on the operator for it where JetStream's API is out of reach:
 * for a user who may only publish, and behind a leaf node, which passes messages to its hub but not the API.
 */
export async function ensureOutputStream(link: Link, kind: StreamKind): Promise<StreamConfig | undefined> {
  try {
    return await ensureStream(link, kind);
  } catch (error) {
    if (isForbidden(error)) return undefined;
    if (isNoResponders(error) && (await isStreamListening(link, kind))) return undefined;
    throw error;
  }
}

/** A stream answers a message that is meant for another stream, and does not store it. No name has a dot. */
async function isStreamListening(link: Link, kind: StreamKind): Promise<boolean> {
  const probe = link.client.publish(subjectOf(link, kind, 'unknown'), '', { expect: { streamName: '.' } });
  return (await probe.catch(apiCode)) === ApiCode.wrongStream;
}

/** The bucket that holds what each job's last poll left for the next. */
export function ensureState(link: Link): Promise<KV> {
  const name = nameOf(link, 'state');
  const { replicas } = link.settings;
  return createWithin(`bucket ${name}`, STATE.max_bytes, (max_bytes) =>
    new Kvm(link.client).create(name, { ...STATE, max_bytes, replicas }),
  );
}

export function isConflict(error: unknown): boolean {
  const code = apiCode(error);
  return (
    code === JetStreamApiCodes.StreamWrongLastSequence ||
    code === JetStreamApiCodes.StreamWrongLastSequenceUnknown
  );
}

function nameOf({ settings }: Link, kind: string): string {
  return `${settings.prefix}_${kind}`.toUpperCase();
}

/**
 * The server sets a stream's whole limit aside, so a small server gets smaller streams. A name that is in use may
 * have been taken by another client just now, and then the next attempt finds the stream.
 */
async function createWithin<Made>(
  what: string,
  bytes: number,
  findOrCreate: (bytes: number) => Promise<Made>,
): Promise<Made> {
  try {
    return await findOrCreate(bytes);
  } catch (error) {
    const mayRetry = isOutOfSpace(error) || apiCode(error) === ApiCode.nameInUse;
    if (mayRetry && bytes > MIN_BYTES) return createWithin(what, bytes / 4, findOrCreate);
    if (!isPermanent(error) || isForbidden(error)) throw error;
    throw new SnmpError('NETWORK', `cannot create the ${what}: ${reasonOf(error)}`, {
      hint: 'Create it yourself, with limits that suit the server. --nats-prefix chooses other names.',
    });
  }
}
