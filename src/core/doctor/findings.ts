import type { Oid } from '../protocol/oid.js';
import type { SessionOptions } from '../session/options.js';

export type Check =
  | 'name'
  | 'port'
  | 'engine'
  | 'community'
  | 'user'
  | 'authentication'
  | 'privacy'
  | 'level'
  | 'context'
  | 'view'
  | 'bulk'
  | 'values'
  | 'request'
  | 'time';

/** Stable, as error codes are. */
export type Cause =
  | 'UNKNOWN_HOST'
  | 'UNREACHABLE'
  | 'PORT_CLOSED'
  | 'SILENT'
  | 'BAD_REPLY'
  | 'SLOW'
  | 'VERSION'
  | 'COMMUNITY'
  | 'ENGINE_ID'
  | 'NO_CREDENTIALS'
  | 'UNKNOWN_USER'
  | 'AUTH_PROTOCOL'
  | 'AUTH_PASSPHRASE'
  | 'PRIV_PROTOCOL'
  | 'PRIV_PASSPHRASE'
  | 'SECURITY_LEVEL'
  | 'NO_ACCESS'
  | 'CONTEXT'
  | 'EMPTY_VIEW'
  | 'REFUSED';

export interface Step {
  readonly check: Check;
  readonly status: 'ok' | 'warning' | 'failed';
  /** May hold a device's text. */
  readonly detail: string;
  /** Of a step that failed. */
  readonly cause?: Cause | undefined;
  /** The facts in `detail`, for programs. */
  readonly facts?: Readonly<Record<string, string | number | undefined>> | undefined;
}

/** How an examination ends. Each step that failed was either got around, or is the last. */
export type Diagnosis =
  | {
      /** With which `oid` was read. */
      readonly working: SessionOptions;
      readonly oid: Oid;
      /** The first thing that had to be changed. */
      readonly cause: Cause | undefined;
    }
  | { readonly cause: Cause; readonly advice: string };

/** Ends an examination at a step that cannot be got around. */
export class FatalStep extends Error {
  readonly step: Step & { readonly cause: Cause };

  constructor(check: Check, cause: Cause, detail: string, advice: string) {
    super(advice);
    this.step = { check, status: 'failed', detail, cause };
  }
}
