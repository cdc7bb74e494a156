import { sameBytes, toBytes } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { monotonic } from '../time.js';
import type { Endpoint } from '../transport/address.js';
import type { EngineUser } from '../usm/local-engine.js';
import { levelOf } from '../usm/user.js';
import { randomEngineId } from './engine-state.js';
import { Intake, type IntakeCounts } from './intake.js';
import type { Received } from './notification.js';
import { Queue, weighNotification } from './queue.js';
import type { RefusedMessage } from './refusals.js';
import { openSockets } from './sockets.js';

export interface ReceiverOptions {
  /** Each `[TRANSPORT:][HOST:]PORT`. A port alone is every IPv4 interface, and port 0 picks a free one. */
  readonly addresses: readonly string[];
  readonly communities?: readonly (string | Uint8Array)[] | undefined;
  /** Each must use all the keys that it has. One without an engine ID is valid for any sender. */
  readonly users?: readonly EngineUser[] | undefined;
  /** Ours, for SNMPv3 informs. A random one unless given; with one, give more boots at each start. */
  readonly engineId?: Uint8Array | undefined;
  readonly engineBoots?: number | undefined;
  /** Called for one notification at a time. An inform is answered once it has returned or resolved. */
  onNotification(notification: Received): unknown;
  readonly onRefusal?: ((refusal: RefusedMessage) => void) | undefined;
  /** Called with why a notification was dropped: `onNotification` threw, or is too far behind. */
  readonly onDrop?: ((error: unknown) => void) | undefined;
  /** Called when one of the machine's addresses cannot be answered from. */
  readonly onWarning?: ((problem: string) => void) | undefined;
}

export interface Receiver extends AsyncDisposable {
  readonly addresses: readonly Endpoint[];
  /** `dropped` has the kernel's drops in it on Linux. */
  stats(): Promise<Readonly<IntakeCounts & { dropped: number }>>;
  /** Hands over what has come, unless `signal` aborts first, and closes the sockets. */
  close(options?: { readonly signal?: AbortSignal | undefined }): Promise<void>;
}

/** Listens for traps and informs of every version. */
export async function openReceiver(options: ReceiverOptions): Promise<Receiver> {
  const { addresses, communities = [], users = [], engineId = randomEngineId(), engineBoots = 1 } = options;
  if (!addresses?.length || communities.length + users.length === 0 || !options.onNotification) {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      'a receiver needs an address, a community or a user, and onNotification',
    );
  }
  const known = communities.map((community) => toBytes(community));
  const queue = callbackQueue(options);
  const intake = new Intake({
    engineId,
    engineBoots,
    users,
    now: monotonic,
    admit(notification, user) {
      if (user) return notification.v3!.level === levelOf(user) ? undefined : 'securityLevel';
      return known.some((each) => sameBytes(each, notification.community!)) ? undefined : 'unknownCommunity';
    },
    route: () => [queue],
    refused: (refusal) => options.onRefusal?.(refusal),
  });
  const sockets = await openSockets(addresses, intake, { onWarning: options.onWarning });
  const close: Receiver['close'] = async ({ signal = new AbortController().signal } = {}) => {
    await sockets.drain();
    intake.closed = true;
    await queue.close(signal);
    await sockets.close();
  };
  return {
    addresses: sockets.addresses,
    async stats() {
      const lost = (await sockets.kernelDrops()) ?? 0;
      return {
        ...structuredClone(intake.counts),
        dropped: queue.counts.dropped + lost,
      };
    },
    close,
    [Symbol.asyncDispose]: () => close(),
  };
}

function callbackQueue(options: ReceiverOptions): Queue<Received> {
  return new Queue<Received>({
    name: 'onNotification',
    stores: true,
    prepare: (notification) => notification,
    weigh: weighNotification,
    batchSize: 1,
    write: async ([notification]) => void (await options.onNotification(notification!)),
    dropped: (error) => options.onDrop?.(error),
  });
}
