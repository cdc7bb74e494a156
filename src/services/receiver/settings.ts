// All that a receiver is told, by its flags and its files.
import type { Mib } from '../../core/mib/model.js';
import type { NatsSettings } from '../../core/nats/settings.js';
import type { AccessRules } from '../../core/traps/access/rules.js';
import type { EngineSettings } from '../../core/traps/engine-boot.js';
import type { Pattern, Route } from '../../core/traps/routes.js';
import type { EngineUser } from '../../core/usm/local-engine.js';
import type { Logger, LogTarget } from '../../output/logger.js';
import type { OutputStyle } from '../../output/style.js';
import type { Palette } from '../../output/terminal.js';
import type { Formats } from '../../output/traps/layouts.js';

/** What stays as it is until the receiver ends. */
export interface ReceiverSettings {
  /** Whether it runs under snmptrapd's name. */
  readonly compat: boolean;
  readonly listen: ListenSettings;
  readonly log: LogSettings;
  readonly palette: Palette;
  readonly looksUpNames: boolean;
  readonly webhook: string | undefined;
  readonly nats: NatsSettings | undefined;
  readonly handlerEnvironment: NodeJS.ProcessEnv;
  readonly engine: EngineSettings;
  readonly daemon: DaemonSettings;
  readonly isInBackground: boolean;
  /** In the background, and without the standard streams. */
  readonly isDetached: boolean;
  /** It ends after so many notifications, or so many milliseconds. */
  readonly count: number | undefined;
  readonly wait: number | undefined;
  /** How often the counts are printed, in milliseconds. */
  readonly statsInterval: number | undefined;
}

export interface ListenSettings {
  readonly addresses: readonly string[];
  /** For a receiver that has no address, and no socket from systemd. */
  readonly defaultAddress: string;
  readonly receiveBuffer: number | undefined;
  readonly sendBuffer: number | undefined;
  readonly dumpsPackets: boolean;
}

export interface LogSettings {
  readonly targets: readonly LogTarget[];
  readonly appends: boolean;
  readonly json: boolean;
  /** With no -L, snmptrapd logs to syslog, in formats of its own. */
  readonly isDefaultSyslog: boolean;
  /** Whether messages go among the notifications, as in snmptrapd. Otherwise they go to stderr. */
  readonly takesMessages: boolean;
  readonly isStamped: boolean;
}

export interface DaemonSettings {
  readonly pidFile: string | undefined;
  /** Who it becomes once its ports are open. */
  readonly user: string | undefined;
  readonly group: string | undefined;
}

/** What a reload replaces. */
export interface Rules {
  readonly users: readonly EngineUser[];
  readonly access: AccessRules;
  /** Those of --match. */
  readonly wanted: readonly Pattern[] | undefined;
  readonly logsTraps: boolean;
  readonly ignoresAuthFailure: boolean;
  readonly routes: readonly Route<Action>[];
  readonly addsForwarderInfo: boolean;
  /** Where a line names a destination that only snmptrapd has, such as a Perl handler. */
  readonly missingDestination: string | undefined;
  readonly mib: Mib;
  readonly style: OutputStyle;
  readonly formats: Formats;
}

export type Action =
  | { readonly kind: 'execute'; readonly command: string; readonly format: string | undefined }
  | { readonly kind: 'net'; readonly address: string };

/** Each throws if the rules cannot be had, and writes lesser faults to `log`. */
export interface RuleSource {
  load(log: Logger): Promise<Rules>;
  /** Reads the files anew. */
  reload(log: Logger): Promise<Rules>;
}
