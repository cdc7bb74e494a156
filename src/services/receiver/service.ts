// A running receiver: its start, its reloads and its end.

import { messageOf } from '../../core/errors.js';
import { monotonic } from '../../core/time.js';
import { formatEndpoint, TRAP_PORT } from '../../core/transport/address.js';
import { authorize, EVERYTHING, type Grant } from '../../core/traps/access.js';
import type { Destination } from '../../core/traps/destination.js';
import { Intake } from '../../core/traps/intake.js';
import type { Received } from '../../core/traps/notification.js';
import { matches } from '../../core/traps/routes.js';
import { openSockets, type SocketOptions, type Sockets } from '../../core/traps/sockets.js';
import { Priority } from '../../output/logger.js';
import { hexDump } from '../../output/packets.js';
import { transportText } from '../../output/traps/transport-text.js';
import { Destinations, type Surroundings } from './destinations.js';
import { bootReceiver } from './engine.js';
import type { Tally } from './notices.js';
import type { Settings } from './settings.js';
import { passedSockets } from './systemd.js';

export class Service {
  /** Notifications that were accepted, and that --match wants. */
  taken = 0;
  readonly #around: Surroundings;
  readonly #enough: () => void;
  readonly #destinations: Destinations;
  readonly #intake: Intake;
  #settings: Settings;
  #sockets: Sockets | undefined;
  /** Of the notification that was admitted last, which is routed at once. */
  #grant: Grant = EVERYTHING;
  #kernelDropsTold = 0;

  /** `enough` is called when --count is reached. */
  constructor(around: Surroundings, settings: Settings, enough: () => void) {
    const { context, notices } = around;
    this.#around = around;
    this.#settings = settings;
    this.#enough = enough;
    this.#destinations = new Destinations(around, settings, () => this.#catchUp());
    const engine = bootReceiver(settings.config, context.options.engineId, (error) => {
      if (settings.users.length > 0)
        notices.say(`warning: the engine ID and boots are not kept: ${messageOf(error)}`);
    });
    this.#intake = new Intake({
      ...engine,
      users: settings.users,
      now: monotonic,
      admit: (notification, user) => {
        const verdict = authorize(this.#settings.access, notification, user);
        if (typeof verdict === 'string') return verdict;
        this.#grant = verdict;
        return undefined;
      },
      route: (notification) => this.#route(notification),
      refused: (refusal) => notices.refused(refusal),
    });
  }

  get engineId(): Uint8Array {
    return this.#intake.engine.engineId;
  }

  async tally(): Promise<Tally> {
    const kernelDrops = await this.#sockets?.kernelDrops();
    const { logs, others } = this.#destinations;
    const { counts } = this.#intake;
    const logged = Math.max(0, ...logs.map((log) => log.counts.delivered));
    return {
      ...counts,
      logged,
      unmatched: counts.accepted - this.taken,
      forgotten: this.#intake.engine.forgottenClocks,
      kernelDrops,
      logs,
      others,
    };
  }

  /** Resolves to the addresses, with the ports that the system picked. */
  async listen(): Promise<string[]> {
    const { operands, options } = this.#around.context;
    const { config } = this.#settings;
    const lists = operands.length > 0 ? operands : config.all('snmpTrapdAddr').map(({ value }) => value);
    const addresses = lists.flatMap((list) => list.replace(/\s#.*/, '').split(/[,\s]+/)).filter(Boolean);
    const open = await passedSockets();
    if (addresses.length + open.length === 0) addresses.push(`udp:${TRAP_PORT}`);
    this.#sockets = await openSockets(addresses, this.#intake, {
      open,
      receiveBuffer: config.number('serverRecvBuf'),
      sendBuffer: config.number('serverSendBuf'),
      tap: options.d || config.flag('dumpPacket') ? this.#dump : undefined,
      onWarning: (problem) => this.#around.notices.say(`warning: ${problem}`),
    });
    return this.#sockets.addresses.map(formatEndpoint);
  }

  configure(settings: Settings): void {
    this.#intake.engine.setUsers(settings.users);
    this.#destinations.configure(settings);
    this.#settings = settings;
  }

  async tellOfKernelDrops(): Promise<void> {
    const drops = (await this.#sockets?.kernelDrops()) ?? 0;
    if (drops === this.#kernelDropsTold) return;
    const advice = 'A larger net.core.rmem_max gives a burst more room';
    this.#around.notices.say(`the kernel dropped ${drops - this.#kernelDropsTold} datagrams. ${advice}`);
    this.#kernelDropsTold = drops;
  }

  /** The sockets close last, so that an inform which is stored meanwhile is still answered. */
  async stop(deadline: AbortSignal): Promise<void> {
    await this.#catchUp();
    this.#intake.closed = true;
    const { logs, others } = this.#destinations;
    await Promise.all([...logs, ...others].map((destination) => destination.close(deadline)));
    await this.#sockets?.close();
  }

  async #catchUp(): Promise<void> {
    if (!this.#intake.closed) await this.#sockets?.catchUp();
  }

  #route(notification: Received): readonly Destination[] {
    const { wanted } = this.#settings;
    if (wanted && !wanted.some((pattern) => matches(pattern, notification.trapOid))) return [];
    if (notification.warnings.length > 0) this.#around.notices.slips(notification);
    if (++this.taken === this.#around.context.options.count) {
      this.#intake.closed = true;
      this.#enough();
    }
    return this.#destinations.for(notification, this.#grant);
  }

  readonly #dump: SocketOptions['tap'] = ({ direction, bytes, remote }, local) => {
    const what =
      direction === 'sent' ? `Sending ${bytes.length} bytes to` : `Received ${bytes.length} byte packet from`;
    this.#around.logs.write(Priority.debug, `\n${what} ${transportText(remote, local)}\n${hexDump(bytes)}\n`);
  };
}
