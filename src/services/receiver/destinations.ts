// Makes a receiver's destinations, and says which of them a notification goes to.

import { fromByteText } from '../../core/byte-text.js';
import { asBuffer, MEBIBYTE, sameBytes } from '../../core/bytes.js';
import type { TrapStream } from '../../core/nats/traps.js';
import { compareOids } from '../../core/protocol/oid.js';
import type { Grant } from '../../core/traps/access/rules.js';
import type { Destination } from '../../core/traps/destination.js';
import { forwarder } from '../../core/traps/forward.js';
import { handler } from '../../core/traps/handler.js';
import { HostNames } from '../../core/traps/host-names.js';
import { AUTHENTICATION_FAILURE, type Received, type V3Origin } from '../../core/traps/notification.js';
import { Queue } from '../../core/traps/queue.js';
import { chooseRoutes, type Route } from '../../core/traps/routes.js';
import { webhook } from '../../core/traps/webhook.js';
import type { User } from '../../core/usm/user.js';
import { Priority } from '../../output/logger.js';
import { ClosedPipe } from '../../output/sink.js';
import { escapeControls } from '../../output/terminal.js';
import { TextFormatter } from '../../output/text.js';
import type { Format } from '../../output/traps/format.js';
import { NotificationJson } from '../../output/traps/json.js';
import { handlerLayout, logLayout } from '../../output/traps/layouts.js';
import { readableLine } from '../../output/traps/line.js';
import { NotificationDescriber } from '../../output/traps/record.js';
import { type Log, type Logs, localTime, takesTraps, trapPriority } from './logs.js';
import type { Notices } from './notices.js';
import type { Action, ReceiverSettings, Rules } from './settings.js';
import { type Stream, streamWriter } from './writers.js';

/** What is open for as long as the receiver runs. */
export interface Outputs {
  readonly logs: Logs;
  readonly notices: Notices;
  readonly stream: TrapStream | undefined;
  /** Called when the reader of a log has gone. */
  onClosedPipe(): void;
}

/** What the rules in force come to. Queues outlive a reload, and look here for each notification. */
interface ActiveRules {
  readonly rules: Rules;
  readonly describer: NotificationDescriber;
  readonly json: NotificationJson;
  readonly layout: Format;
  readonly inputs: ReadonlyMap<string | undefined, Format>;
  readonly routes: readonly Route<{ readonly kind: Action['kind']; readonly destination: Destination }>[];
}

const NOWHERE: readonly Destination[] = [];

export class Destinations {
  readonly logs: readonly Destination[];
  /** Those that get the JSON of whatever may be logged. */
  readonly #feeds: Destination[] = [];
  readonly #logsAndFeeds: readonly Destination[];
  readonly #actions = new Map<string, Destination>();
  readonly #settings: ReceiverSettings;
  readonly #outputs: Outputs;
  readonly #names: HostNames | undefined;
  readonly #readingFirst: () => Promise<void>;
  #current!: ActiveRules;

  /** `readingFirst` resolves when the sockets have no backlog. */
  constructor(settings: ReceiverSettings, rules: Rules, outputs: Outputs, readingFirst: () => Promise<void>) {
    const { logs, notices, stream } = outputs;
    this.#settings = settings;
    this.#outputs = outputs;
    this.#readingFirst = readingFirst;
    this.#names = settings.looksUpNames ? new HostNames() : undefined;
    this.configure(rules);
    this.logs = logs.all
      .filter(({ target }) => takesTraps(target, settings.log))
      .map((log) => this.#log(log));
    const toJson = (notification: Received): string => this.#current.json.text(notification);
    if (settings.webhook !== undefined) {
      this.#feeds.push(
        webhook({
          url: settings.webhook,
          toJson,
          retrying: (problem) => notices.throttled('webhook', '', () => `webhook: ${problem}; trying again`),
          dropped: (error) => notices.dropped('webhook', error),
        }),
      );
    }
    if (stream) {
      this.#feeds.push(stream({ toJson, dropped: (error) => notices.dropped('nats', error) }));
    }
    this.#logsAndFeeds = [...this.logs, ...this.#feeds];
  }

  /** All but the logs. */
  get others(): Destination[] {
    return [...this.#feeds, ...this.#actions.values()];
  }

  configure(rules: Rules): void {
    const { mib, style, formats, routes } = rules;
    const names = this.#names;
    const nameOf = names && ((address: string): string | undefined => names.nameOf(address));
    // A handler always gets values without their types.
    const quick = { text: new TextFormatter(mib, { ...style, quick: true }), nameOf };
    const own = routes.map(({ target }) => (target.kind === 'execute' ? target.format : undefined));
    const earlier = this.#current?.inputs.keys() ?? [];
    const describer = new NotificationDescriber(mib);
    this.#current = {
      rules,
      describer,
      json: new NotificationJson(describer),
      layout: logLayout(this.#settings.log.isDefaultSyslog ? 'syslog' : 'print', formats, {
        text: new TextFormatter(mib, style),
        nameOf,
      }),
      inputs: new Map([...earlier, ...own].map((format) => [format, handlerLayout(format, formats, quick)])),
      routes: routes.map(({ pattern, target }) => ({
        pattern,
        target: { kind: target.kind, destination: this.#action(target) },
      })),
    };
  }

  for(notification: Received, grant: Grant): readonly Destination[] {
    const { routes, rules } = this.#current;
    const isRecorded = grant.log && !this.isIgnored(notification);
    const records = isRecorded ? (rules.logsTraps ? this.#logsAndFeeds : this.#feeds) : NOWHERE;
    if (routes.length === 0) return records;
    const allowed = chooseRoutes(routes, notification.trapOid).filter(({ kind }) => grant[kind]);
    return [...records, ...allowed.map(({ destination }) => destination)];
  }

  /** Whether -a keeps it from the logs. snmptrapd knows an authenticationFailure only in SNMPv1. */
  isIgnored({ trapOid, version }: Received): boolean {
    if (!this.#current.rules.ignoresAuthFailure || (this.#settings.compat && version !== '1')) return false;
    return trapOid !== undefined && compareOids(trapOid, AUTHENTICATION_FAILURE) === 0;
  }

  #log({ target, writer }: Log): Destination {
    const { logs, notices, onClosedPipe } = this.#outputs;
    const { compat, palette, log } = this.#settings;
    const { print1, print2 } = this.#current.rules.formats;
    const priority = trapPriority(log);
    const isWatched = target.kind === 'stdout' && (writer.isTerminal || palette.enabled);
    const readable = isWatched && !compat && (print1 ?? print2) === undefined;
    const name = logs.all.length > 1 ? `log to ${writer.name}` : 'log';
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
        write: async (batch) => void (await writer.write(Buffer.concat(batch), priority)),
        dropped: (error) => (error instanceof ClosedPipe ? onClosedPipe() : notices.dropped(name, error)),
      });

    if (log.json) return queue('utf8', (each) => `${this.#current.json.text(each)}\n`);
    if (readable) {
      const line = (each: Received): string =>
        readableLine(each, this.#current.describer, this.#names?.nameOf(each.source.address), palette);
      return this.#named(queue('utf8', line), ({ source }) => [source.address]);
    }
    const text = (each: Received): string =>
      (log.isStamped ? `${localTime(each.time)} ` : '') + this.#current.layout.render(each);
    const plain = writer.isTerminal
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
    const { notices } = this.#outputs;
    const { compat, handlerEnvironment, isDetached, log } = this.#settings;
    const to = (stream: Stream) => (bytes: Uint8Array) => streamWriter(stream).write(bytes, Priority.info);
    const layout = (): Format => this.#current.inputs.get(format)!;
    const destination: Destination = handler({
      command,
      readingFirst: this.#readingFirst,
      environment: handlerEnvironment,
      output: isDetached ? undefined : [to(log.json ? 'stderr' : 'stdout'), to('stderr')],
      takesAnyStatus: compat,
      input: (notification) => layout().render(notification),
      warn: (problem) =>
        notices.throttled(destination.name, problem, () => `${destination.name}: ${problem}`),
      dropped: (error) => notices.dropped(destination.name, error),
    });
    return this.#named(destination, (notification) => layout().addressesToName(notification));
  }

  #forwarder(address: string): Destination {
    const destination: Destination = forwarder({
      address,
      readingFirst: this.#readingFirst,
      addsSender: () => this.#current.rules.addsForwarderInfo,
      userOf: (v3) => findUser(this.#current.rules, v3),
      dropped: (error) => this.#outputs.notices.dropped(destination.name, error),
    });
    return destination;
  }

  #named(destination: Destination, addresses: (notification: Received) => readonly string[]): Destination {
    return this.#names?.before(destination, addresses) ?? destination;
  }
}

function findUser({ users }: Rules, { userName, engineId }: V3Origin): User | undefined {
  const named = users.filter(({ name }) => name === asBuffer(userName).toString());
  return (
    named.findLast((user) => user.engineId && sameBytes(user.engineId, engineId)) ??
    named.findLast((user) => !user.engineId)
  );
}
