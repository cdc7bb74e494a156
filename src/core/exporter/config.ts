import type { CommunityOptions, UserOptions } from '../session/options.js';
import type { Module } from './module.js';

export interface ExporterConfig {
  readonly auths: ReadonlyMap<string, Credentials | UnusableAuth>;
  readonly modules: ReadonlyMap<string, ConfiguredModule>;
  /** The modules that are left out for lack of a MIB, each with the reason. */
  readonly unavailable: ReadonlyMap<string, string>;
}

export interface ConfiguredModule extends Module {
  /** In the old form of the files, a module has its own. */
  readonly auth?: Credentials | UnusableAuth | undefined;
}

/** Only the scrapes that use it fail. */
export interface UnusableAuth {
  readonly problem: string;
}

export type Credentials =
  | Pick<CommunityOptions, 'version' | 'community'>
  | Pick<UserOptions, 'version' | 'user' | 'context' | 'contextEngineId'>;
