// Makes a receiver's destinations, and says which of them a notification goes to.

import type { Context } from '../../cli/command.js';
import type { ListenOptions } from '../../cli/options/receiver.js';
import { fromByteText } from '../../core/byte-text.js';
import { asBuffer, sameBytes } from '../../core/bytes.js';
import type { TrapStream } from '../../core/nats/traps.js';
import { compareOids } from '../../core/protocol/oid.js';
import { MEBIBYTE } from '../../core/text-file.js';
import type { Grant } from '../../core/traps/access.js';
import type { Destination } from '../../core/traps/destination.js';
import { forwarder } from '../../core/traps/forward.js';
import { handler } from '../../core/traps/handler.js';
import { HostNames } from '../../core/traps/host-names.js';
import { AUTHENTICATION_FAILURE, type Received, type V3Origin } from '../../core/traps/notification.js';
import { Queue } from '../../core/traps/queue.js';
import { chooseRoutes, type Route } from '../../core/traps/routes.js';
import { webhook } from '../../core/traps/webhook.js';
import type { User } from '../../core/usm/user.js';
import { jsonLine } from '../../output/json.js';
import { Priority } from '../../output/logger.js';
import { ClosedPipe } from '../../output/sink.js';
import { escapeControls, type Palette } from '../../output/terminal.js';
import { TextFormatter } from '../../output/text.js';
import type { Format } from '../../output/traps/format.js';
import { handlerLayout, logLayout } from '../../output/traps/layouts.js';
import { readableLine } from '../../output/traps/line.js';
import { type Recorder, recorder } from '../../output/traps/record.js';
import { type Log, type Logs, localTime, takes } from './logs.js';
import type { Notices } from './notices.js';
import { type Stream, streamOutlet } from './outlets.js';
import type { Action, Settings } from './settings.js';

export interface Surroundings {
  readonly context: Context<ListenOptions>;
  readonly logs: Logs;
  readonly notices: Notices;
  readonly palette: Palette;
  readonly stream: TrapStream | undefined;
  /** Whether there is no standard output or standard error to hand on. */
  readonly detached: boolean;
  /** The reader of the log has gone. */
  closedPipe(): void;
}

/** What the settings in force come to. Queues outlive a reload, and look here for each notification. */
interface Current {
  readonly settings: Settings;
  readonly record: Recorder;
  readonly layout: Format;
  readonly inputs: ReadonlyMap<string | undefined, Format>;
  readonly routes: readonly Route<{ readonly kind: Action['kind']; readonly destination: Destination }>[];
  readonly logsTraps: boolean;
  readonly ignoresAuthFailure: boolean;
}

const NOWHERE: readonly Destination[] = [];

export class Destinations {
  readonly logs: readonly Destination[];
  /** Those that get the JSON of whatever may be logged. */
  readonly #feeds: Destination[] = [];
  readonly #logsAndFeeds: readonly Destination[];
  readonly #actions = new Map<string, Destination>();
  readonly #around: Surroundings;
  readonly #names: HostNames | undefined;
  readonly #readingFirst: () => Promise<void>;
  #current!: Current;

  /** `readingFirst` resolves when the sockets have no backlog. */
  constructor(around: Surroundings, settings: Settings, readingFirst: () => Promise<void>) {
    const { context, logs, notices } = around;
    const { options } = context;
    this.#around = around;
    this.#readingFirst = readingFirst;
    this.#names = options.n ? undefined : new HostNames();
    this.configure(settings);
    const priority = logs.plainSyslog ? Priority.warning : Priority.info;
    this.logs = logs.all
      .filter(({ target }) => takes(target, priority))
      .map((log) => this.#log(log, priority));
    const toJson = (notification: Received): string => JSON.stringify(this.#current.record(notification));
    if (options.webhook !== undefined) {
      this.#feeds.push(
        webhook({
          url: options.webhook,
          toJson,
          retrying: (problem) => notices.sometimes('webhook', '', () => `webhook: ${problem}; trying again`),
          dropped: (error) => notices.dropped('webhook', error),
        }),
      );
    }
    if (around.stream) {
      this.#feeds.push(around.stream({ toJson, dropped: (error) => notices.dropped('nats', error) }));
    }
    this.#logsAndFeeds = [...this.logs, ...this.#feeds];
  }

  /** All but the logs. */
  get others(): Destination[] {
    return [...this.#feeds, ...this.#actions.values()];
  }

  configure(settings: Settings): void {
    const { config, mib, style, formats, routes } = settings;
    const { context, logs } = this.#around;
    const names = this.#names;
    const nameOf = names && ((address: string): string | undefined => names.nameOf(address));
    // A handler always gets values without their types.
    const quick = { text: new TextFormatter(mib, { ...style, quick: true }), nameOf };
    const own = routes.map(({ target }) => (target.kind === 'execute' ? target.format : undefined));
    const earlier = this.#current?.inputs.keys() ?? [];
    this.#current = {
      settings,
      record: recorder(mib),
      layout: logLayout(logs.plainSyslog ? 'syslog' : 'print', formats, {
        text: new TextFormatter(mib, style),
        nameOf,
      }),
      inputs: new Map([...earlier, ...own].map((format) => [format, handlerLayout(format, formats, quick)])),
      routes: routes.map(({ pattern, target }) => ({
        pattern,
        target: { kind: target.kind, destination: this.#action(target) },
      })),
      // Whatever its manual says, snmptrapd goes on logging to the places that -L names.
      logsTraps:
        !(context.options.t || config.flag('doNotLogTraps')) || (context.compat && !logs.plainSyslog),
      ignoresAuthFailure: Boolean(context.options.a || config.flag('ignoreAuthFailure')),
    };
  }

  for(notification: Received, grant: Grant): readonly Destination[] {
    const { routes, logsTraps } = this.#current;
    const isRecorded = grant.log && !this.#isIgnored(notification);
    const records = isRecorded ? (logsTraps ? this.#logsAndFeeds : this.#feeds) : NOWHERE;
    if (routes.length === 0) return records;
    const allowed = chooseRoutes(routes, notification.trapOid).filter(({ kind }) => grant[kind]);
    return [...records, ...allowed.map(({ destination }) => destination)];
  }

  /** snmptrapd knows an authenticationFailure only in SNMPv1. */
  #isIgnored({ trapOid, version }: Received): boolean {
    if (!this.#current.ignoresAuthFailure || (this.#around.context.compat && version !== '1')) return false;
    return trapOid !== undefined && compareOids(trapOid, AUTHENTICATION_FAILURE) === 0;
  }

  #log({ target, outlet }: Log, priority: number): Destination {
    const { context, logs, notices, palette, closedPipe } = this.#around;
    const { options, compat } = context;
    const { print1, print2 } = this.#current.settings.formats;
    const isWatched = target.kind === 'stdout' && (outlet.isTerminal || palette.enabled);
    const readable = isWatched && !compat && (print1 ?? print2) === undefined;
    const name = logs.all.length > 1 ? `log to ${outlet.name}` : 'log';
    const queue = (encoding: BufferEncoding, render: (notification: Received) => string): Destination =>
      new Queue<Buffer>({
        name,
        stores: true,
        // As bytes at once: a text that was built piece by piece is costly to keep.
        prepare: (notification) => Buffer.from(render(notification), encoding),
        weigh: (bytes) => bytes.length,
        batchSize: 4096,
        batchWeight: MEBIBYTE,
        linger: 5,
        write: async (batch) => void (await outlet.write(Buffer.concat(batch), priority)),
        dropped: (error) => (error instanceof ClosedPipe ? closedPipe() : notices.dropped(name, error)),
      });

    if (options.json) return queue('utf8', (each) => jsonLine(this.#current.record(each)));
    if (readable) {
      const line = (each: Received): string =>
        readableLine(this.#current.record(each), this.#names?.nameOf(each.source.address), palette);
      return this.#named(queue('utf8', line), ({ source }) => [source.address]);
    }
    const text = (each: Received): string =>
      (logs.stamped ? `${localTime(each.time)} ` : '') + this.#current.layout.render(each);
    const plain = outlet.isTerminal
      ? queue('utf8', (each) => escapeControls(fromByteText(text(each))))
      : queue('latin1', text);
    return this.#named(plain, (each) => this.#current.layout.addressesToName(each));
  }

  /** Routes to one program or address share its queue. */
  #action(action: Action): Destination {
    const key = JSON.stringify(action);
    if (!this.#actions.has(key)) {
      this.#actions.set(
        key,
        action.kind === 'net'
          ? this.#forwarder(action.address)
          : this.#handler(action.command, action.format),
      );
    }
    return this.#actions.get(key)!;
  }

  #handler(command: string, format: string | undefined): Destination {
    const { context, notices, detached } = this.#around;
    const to = (stream: Stream) => (bytes: Uint8Array) => streamOutlet(stream).write(bytes, Priority.info);
    const layout = (): Format => this.#current.inputs.get(format)!;
    const destination: Destination = handler({
      command,
      readingFirst: this.#readingFirst,
      environment: withoutSecrets(context.options),
      output: detached ? undefined : [to(context.options.json ? 'stderr' : 'stdout'), to('stderr')],
      takesAnyStatus: context.compat,
      input: (notification) => layout().render(notification),
      warn: (problem) =>
        notices.sometimes(destination.name, problem, () => `${destination.name}: ${problem}`),
      dropped: (error) => notices.dropped(destination.name, error),
    });
    return this.#named(destination, (notification) => layout().addressesToName(notification));
  }

  #forwarder(address: string): Destination {
    const destination: Destination = forwarder({
      address,
      readingFirst: this.#readingFirst,
      addsSender: () => this.#current.settings.config.flag('addForwarderInfo') ?? false,
      userOf: (v3) => findUser(this.#current.settings, v3),
      dropped: (error) => this.#around.notices.dropped(destination.name, error),
    });
    return destination;
  }

  #named(destination: Destination, addresses: (notification: Received) => readonly string[]): Destination {
    return this.#names?.before(destination, addresses) ?? destination;
  }
}

/** Without --nats, those variables are not ours, and a handler may have its own use for them. */
function withoutSecrets({ nats }: ListenOptions): NodeJS.ProcessEnv {
  const isSecret = (name: string): boolean =>
    /^SNMPKIT_(COMMUNITY|\w+_PASSPHRASE)$/i.test(name) || (nats !== undefined && /^NATS_/i.test(name));
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSecret(name)));
}

function findUser({ users }: Settings, { userName, engineId }: V3Origin): User | undefined {
  const named = users.filter(({ name }) => name === asBuffer(userName).toString());
  return (
    named.findLast((user) => user.engineId && sameBytes(user.engineId, engineId)) ??
    named.findLast((user) => !user.engineId)
  );
}
