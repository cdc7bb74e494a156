import type { Message, ScopedPdu } from '../protocol/message.js';
import type { Connector } from '../transport/channel.js';
import type { SourceFilter } from '../transport/source-filter.js';
import type { EngineTime } from '../usm/engine-clock.js';
import type { User } from '../usm/user.js';

export type SessionOptions = CommunityOptions | UserOptions;

interface CommonOptions {
  /** `[TRANSPORT:]HOST[:PORT]`, or a channel of the caller's own. */
  readonly agent: string | Connector;
  /** For an address that has none. 161 unless given. */
  readonly port?: number | undefined;
  /** How long each attempt waits, in milliseconds. 1000 unless given. */
  readonly timeout?: number | undefined;
  /** Attempts after the first. 5 unless given. */
  readonly retries?: number | undefined;
  /** Refuses a reply that comes from another address or port than the request went to. */
  readonly strictSource?: boolean | undefined;
  /** Refuses a reply from an address that this does not let pass. */
  readonly sourceFilter?: SourceFilter | undefined;
  /** Keeps ids within 16 bits, for agents that cut them. */
  readonly shortIds?: boolean | undefined;
  /** Cancels the opening of the session. */
  readonly signal?: AbortSignal | undefined;
  /** Sees each message of the session decoded, and decrypted where it is encrypted. */
  readonly trace?: Tracer | undefined;
}

export interface CommunityOptions extends CommonOptions {
  /** 2c unless given. */
  readonly version?: '1' | '2c' | undefined;
  readonly community: string | Uint8Array;
}

export interface UserOptions extends CommonOptions {
  readonly version?: '3' | undefined;
  readonly user: User;
  readonly context?: string | undefined;
  /** The authoritative engine: the agent, or the sender of a trap. Discovered unless given. */
  readonly engineId?: Uint8Array | undefined;
  /** Its boots and time at the opening of the session. */
  readonly engineTime?: EngineTime | undefined;
  /** The engine ID unless given. */
  readonly contextEngineId?: Uint8Array | undefined;
  /** The msgMaxSize that the agent is told, from 484. What the transport carries unless given. */
  readonly maxSize?: number | undefined;
}

export type Tracer = (direction: 'sent' | 'received', message: Message, scoped?: ScopedPdu) => void;

export interface RequestOptions {
  readonly timeout?: number | undefined;
  readonly retries?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}
