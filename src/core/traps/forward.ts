import { toHex } from '../bytes.js';
import type { Varbind } from '../protocol/value.js';
import { Client } from '../session/client.js';
import type { SessionOptions } from '../session/options.js';
import type { Session } from '../session/session.js';
import { TRAP_PORT } from '../transport/address.js';
import type { User } from '../usm/user.js';
import type { Destination } from './destination.js';
import { findVarbind, type Received, TRAP_ADDRESS, type V3Origin } from './notification.js';
import { Queue, weighNotification } from './queue.js';

export interface ForwardOptions {
  readonly address: string;
  /** Whether to add the sender's address as a snmpTrapAddress. */
  addsSender(): boolean;
  userOf(v3: V3Origin): User | undefined;
  /** Awaited before each batch, as sending costs more than reading does. */
  readingFirst(): Promise<void>;
  dropped(error: unknown): void;
}

const MAX_HOPS = 32;

/** Passes notifications on as they came: the same version, PDU, and community or user. */
export function forwarder(options: ForwardOptions): Destination {
  const client = new Client();
  return new Queue<Received>({
    name: `forward to ${options.address}`,
    stores: false,
    prepare: (notification) => notification,
    weigh: weighNotification,
    batchSize: 256,
    linger: 5,
    dropped: options.dropped,
    // Sessions last for one batch, so a name that has moved or a TCP receiver that has restarted is found again.
    async write(batch, signal) {
      await options.readingFirst();
      const sessions = new Map<string, Promise<Session>>();
      const failed = { items: new Set<Received>(), error: undefined as unknown };
      const forward = async (notification: Received): Promise<void> => {
        const key = sessionKey(notification);
        if (!sessions.has(key))
          sessions.set(key, client.open({ ...sessionOptions(notification, options), signal }));
        const session = await sessions.get(key)!;
        const { pdu } = notification;
        const request = options.addsSender() ? { ...pdu, varbinds: withSender(notification) } : pdu;
        await (notification.type === 'inform' ? session.ask(request) : session.send(request));
      };
      await Promise.all(
        batch.map((notification) =>
          forward(notification).catch((error: unknown) => {
            failed.items.add(notification);
            failed.error = error;
          }),
        ),
      );
      await Promise.allSettled([...sessions.values()].map(async (session) => (await session).close()));
      return failed;
    },
  });
}

function sessionKey({ type, version, community, v3 }: Received): string {
  if (!v3) return `${version} ${toHex(community!)}`;
  const names = [v3.userName, v3.engineId, v3.contextEngineId, v3.contextName].map(toHex);
  return [type, v3.level, v3.engineBoots, ...names].join(' ');
}

function sessionOptions({ type, version, community, v3 }: Received, options: ForwardOptions): SessionOptions {
  const place = { agent: options.address, port: TRAP_PORT };
  if (!v3) return { ...place, version: version as '1' | '2c', community: community! };
  const { name, auth, priv } = options.userOf(v3) ?? {};
  if (name === undefined) throw new Error('its user is no longer configured');
  const { level, engineId, engineBoots, engineTime, contextEngineId, contextName } = v3;
  return {
    ...place,
    user: {
      name,
      auth: level === 'noAuthNoPriv' ? undefined : auth,
      priv: level === 'authPriv' ? priv : undefined,
    },
    context: Buffer.from(contextName).toString(),
    contextEngineId,
    // A trap stays its sender's. For an inform, the next receiver's engine is discovered.
    ...(type === 'trap' && { engineId, engineTime: { engineBoots, engineTime } }),
  };
}

/** Each hop takes the lowest instance that is free. The object holds IPv4 only. */
function withSender({ pdu: { varbinds }, source }: Received): readonly Varbind[] {
  if (source.family !== 4) return varbinds;
  const stem = TRAP_ADDRESS.slice(0, -1);
  let instance = 0;
  while (instance < MAX_HOPS && findVarbind(varbinds, [...stem, instance])) instance++;
  if (instance === MAX_HOPS) throw new Error(`it has been forwarded ${MAX_HOPS} times, so there is a loop`);
  return [...varbinds, { oid: [...stem, instance], value: { type: 'IpAddress', value: source.address } }];
}
