import type { Endpoint } from '../transport/address.js';

/** Why a message is refused, in the words of the counts. */
export const REFUSALS = {
  malformed: 'malformed',
  notNotification: 'not a notification',
  filteredSource: 'filtered source',
  disabledVersion: 'disabled version',
  unknownCommunity: 'unknown community',
  unknownUser: 'unknown user',
  unknownEngineId: 'unknown engine ID',
  securityLevel: 'wrong security level',
  wrongDigest: 'authentication failed',
  decryptionError: 'decryption failed',
  notInTimeWindow: 'outside the time window',
  notAuthorized: 'not authorized',
  noDestination: 'an inform with nowhere to go',
  stopping: 'came while stopping',
} as const;
export type RefusalReason = keyof typeof REFUSALS;

export interface RefusedMessage {
  readonly reason: RefusalReason;
  readonly source: Endpoint;
  /** The damage, or the SNMPv3 user and engine. It is the sender's text, and never a community. */
  readonly detail: string | undefined;
}
