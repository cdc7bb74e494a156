import type { Received } from './notification.js';

/** Called once, with whether a notification has been stored or given up. */
export type Completion = (stored: boolean) => void;

/** Somewhere that notifications go. `Queue` makes one from a function that writes a batch. */
export interface Destination {
  /** As the counts name it. It holds no secret. */
  readonly name: string;
  /**
   * Whether it is a place of record. An inform's answer waits for all such that it goes to, and for the
   * others only where it goes to none.
   */
  readonly stores: boolean;
  readonly counts: { readonly delivered: number; readonly dropped: number };
  /** Returns at once and never throws. `done` comes with an inform. */
  take(notification: Received, done?: Completion): void;
  /** Resolves once nothing waits. When `deadline` aborts, what still waits is dropped, and counted. */
  close(deadline: AbortSignal): Promise<void>;
}
