// The way of a message: from a socket, through the intake and the access rules, to its destinations.

import { messageOf } from '../../core/errors.js';
import { monotonic } from '../../core/time.js';
import { formatEndpoint } from '../../core/transport/address.js';
import { EVERYTHING, type Grant } from '../../core/traps/access/rules.js';
import type { Destination } from '../../core/traps/destination.js';
import { bootReceiver } from '../../core/traps/engine-boot.js';
import { Intake } from '../../core/traps/intake.js';
import type { Received } from '../../core/traps/notification.js';
import type { RefusalReason } from '../../core/traps/refusals.js';
import { matches } from '../../core/traps/routes.js';
import { openSockets, type SocketOptions, type Sockets } from '../../core/traps/sockets.js';
import type { User } from '../../core/usm/user.js';
import { Priority } from '../../output/logger.js';
import { hexDump } from '../../output/packets.js';
import { transportText } from '../../output/traps/transport-text.js';
import { onlyCounts } from './dead-ends.js';
import { Destinations, type Outputs } from './destinations.js';
import type { Counts } from './notices.js';
import type { ReceiverSettings, Rules } from './settings.js';
import { passedSockets } from './systemd.js';

export class Pipeline {
  /** Notifications that were accepted, and that --match wants. */
  taken = 0;
  readonly #settings: ReceiverSettings;
  readonly #outputs: Outputs;
  readonly #onCountReached: () => void;
  readonly #destinations: Destinations;
  readonly #intake: Intake;
  #rules: Rules;
  #sockets: Sockets | undefined;
  /** Of the notification that was admitted last, which is routed at once. */
  #grant: Grant = EVERYTHING;
  #kernelDropsReported = 0;

  constructor(settings: ReceiverSettings, rules: Rules, outputs: Outputs, onCountReached: () => void) {
    const { notices } = outputs;
    this.#settings = settings;
    this.#rules = rules;
    this.#outputs = outputs;
    this.#onCountReached = onCountReached;
    this.#destinations = new Destinations(settings, rules, outputs, () => this.#catchUp());
    const engine = bootReceiver(settings.engine, (error) => {
      if (rules.users.length > 0)
        notices.log(`warning: the engine ID and boots are not kept: ${messageOf(error)}`);
    });
    this.#intake = new Intake({
      ...engine,
      users: rules.users,
      now: monotonic,
      screen: ({ address }, version) => this.#rules.access.screen(address, version),
      admit: (notification, user) => this.#admit(notification, user),
      route: (notification) => this.#route(notification),
      refused: (refusal) => notices.refused(refusal),
    });
  }

  get engineId(): Uint8Array {
    return this.#intake.engine.engineId;
  }

  async counts(): Promise<Counts> {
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
    const { addresses, defaultAddress, receiveBuffer, sendBuffer, dumpsPackets } = this.#settings.listen;
    const open = await passedSockets();
    const wanted = addresses.length + open.length > 0 ? addresses : [defaultAddress];
    this.#sockets = await openSockets(wanted, this.#intake, {
      open,
      receiveBuffer,
      sendBuffer,
      tap: dumpsPackets ? this.#dump : undefined,
      onWarning: (problem) => this.#outputs.notices.log(`warning: ${problem}`),
    });
    return this.#sockets.addresses.map(formatEndpoint);
  }

  configure(rules: Rules): void {
    this.#intake.engine.setUsers(rules.users);
    this.#destinations.configure(rules);
    this.#rules = rules;
  }

  async reportKernelDrops(): Promise<void> {
    const drops = (await this.#sockets?.kernelDrops()) ?? 0;
    if (drops === this.#kernelDropsReported) return;
    const advice = 'A larger net.core.rmem_max gives a burst more room';
    this.#outputs.notices.log(`the kernel dropped ${drops - this.#kernelDropsReported} datagrams. ${advice}`);
    this.#kernelDropsReported = drops;
  }

  /** The sockets close last, so that an inform which is stored meanwhile is still answered. */
  async stop(deadline: AbortSignal): Promise<void> {
    if (!this.#intake.closed) await this.#sockets?.drain();
    this.#intake.closed = true;
    const { logs, others } = this.#destinations;
    await Promise.all([...logs, ...others].map((destination) => destination.close(deadline)));
    await this.#sockets?.close();
  }

  async #catchUp(): Promise<void> {
    if (!this.#intake.closed) await this.#sockets?.catchUp();
  }

  #admit(notification: Received, user: User | undefined): RefusalReason | undefined {
    const grant = this.#rules.access.authorize(notification, user);
    if (typeof grant === 'string') return grant;
    this.#grant = grant;
    return undefined;
  }

  #route(notification: Received): readonly Destination[] | RefusalReason {
    const { wanted } = this.#rules;
    if (wanted && !wanted.some((pattern) => matches(pattern, notification.trapOid))) return [];
    const destinations = this.#destinations.for(notification, this.#grant);
    // The answer would say that it was kept.
    if (destinations.length === 0 && notification.type === 'inform' && !this.#mayDiscard(notification))
      return 'noDestination';
    if (notification.warnings.length > 0) this.#outputs.notices.warnings(notification);
    if (++this.taken === this.#settings.count) {
      this.#intake.closed = true;
      this.#onCountReached();
    }
    return destinations;
  }

  /** Where the user has asked for no more than that. */
  #mayDiscard(inform: Received): boolean {
    return onlyCounts(this.#settings, this.#rules) || this.#destinations.isIgnored(inform);
  }

  readonly #dump: SocketOptions['tap'] = ({ direction, bytes, remote }, local) => {
    const what =
      direction === 'sent' ? `Sending ${bytes.length} bytes to` : `Received ${bytes.length} byte packet from`;
    this.#outputs.logs.write(
      Priority.debug,
      `\n${what} ${transportText(remote, local)}\n${hexDump(bytes)}\n`,
    );
  };
}
