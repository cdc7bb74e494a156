// What a command does with each agent, be it one or the many of --hosts.

import type { Varbind } from '../../core/protocol/value.js';
import type { Session } from '../../core/session/session.js';
import type { ConnectionOptions } from '../options/connection.js';
import type { PresentationOptions } from '../options/presentation.js';

export interface QueryOptions extends ConnectionOptions, PresentationOptions {
  readonly failOnMissing?: boolean;
  readonly hosts?: string;
  readonly concurrency?: number;
}

/** One agent's part of a command. */
export interface Query {
  readonly session: Session;
  /** What names the agent in the output. Only a run over many has it. */
  readonly agent?: string | undefined;
  /** Resolves once the reader of the output has caught up. */
  print(varbinds: readonly Varbind[]): Promise<void>;
  /** Prints one of net-snmp's other lines, which JSON and CSV leave out. */
  note(text: string): void;
  /** Reports an error that does not end the query, but does decide the exit code. */
  fail(error: unknown): Promise<void>;
  /** Says that something asked for is not there, which matters under --fail-on-missing. */
  missing(): void;
}

export type QueryTask = (query: Query) => Promise<void>;
