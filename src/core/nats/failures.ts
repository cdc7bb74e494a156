// What the client's errors mean to us: whether trying again can help, and how to say them.
import { JetStreamApiError } from '@nats-io/jetstream';
import { errors } from '@nats-io/transport-node';
import { messageOf, SnmpError, systemCode } from '../errors.js';
import { socketReason } from '../transport/network-error.js';

/** The server's `err_code`s, from its list in server/errors.json. */
export const ApiCode = {
  noPeers: 10005,
  notAssigned: 10007,
  notLeader: 10009,
  clusterRequired: 10010,
  consumerNotFound: 10014,
  noMemory: 10028,
  notInCluster: 10036,
  raftFailed: 10041,
  noStorage: 10047,
  nameInUse: 10058,
  streamNotFound: 10059,
  wrongStream: 10060,
  storeFailed: 10077,
  streamOffline: 10118,
  consumerOffline: 10119,
  overAccountStreamLimit: 10122,
  idInProcess: 10158,
  streamOfflineWithReason: 10194,
  consumerOfflineWithReason: 10195,
} as const;

const TOO_MANY_REQUESTS = 429;
const UNAVAILABLE = 503;

/**
 * The statuses 429 and 503 are temporary and the others final, except for these codes. Where one code has
 * several causes, the pattern finds the temporary one in its description.
 */
const IS_TEMPORARY: Readonly<Record<number, boolean | RegExp>> = {
  [ApiCode.idInProcess]: true,
  // A cluster that is electing leaders, or lacks a member.
  [ApiCode.notAssigned]: true,
  [ApiCode.notLeader]: true,
  [ApiCode.raftFailed]: true,
  [ApiCode.streamOffline]: true,
  [ApiCode.streamOfflineWithReason]: true,
  [ApiCode.consumerOffline]: true,
  [ApiCode.consumerOfflineWithReason]: true,
  [ApiCode.noPeers]: /offline/,
  // The next connection creates them again.
  [ApiCode.streamNotFound]: true,
  [ApiCode.consumerNotFound]: true,
  // A server that is shutting down, as opposed to a full stream that discards new messages.
  [ApiCode.storeFailed]: /closed/,
  [ApiCode.clusterRequired]: false,
  [ApiCode.notInCluster]: false,
};

const TLS_FAILURE = /CERT|^ERR_(SSL|TLS)_|^UNABLE_TO_|^INVALID_(CA|PURPOSE)$/;
const HOW_TO_LOG_IN =
  'Give USER:PASSWORD@ or TOKEN@ in the URL, or NATS_USER and NATS_PASSWORD. --nats-creds and --nats-nkey log in with a file.';
const HOW_TO_TRUST =
  "Use tls:// and a name in the server's certificate. --nats-ca names its CA. --nats-cert and --nats-key name the client's certificate.";

export function apiCode(error: unknown): number | undefined {
  return error instanceof JetStreamApiError ? error.code : undefined;
}

export function isForbidden(error: unknown): boolean {
  return causes(error).some((each) => each instanceof errors.PermissionViolationError);
}

/** Whether the same request would fail again. All else is the network, or a broker that is not ready. */
export function isPermanent(error: unknown): boolean {
  if (error instanceof JetStreamApiError) return !isTemporary(error);
  return error instanceof SnmpError || isForbidden(error) || isTooLarge(error);
}

function isTemporary({ code, status, message }: JetStreamApiError): boolean {
  const rule = IS_TEMPORARY[code] ?? (status === TOO_MANY_REQUESTS || status === UNAVAILABLE);
  return rule instanceof RegExp ? rule.test(message) : rule;
}

/** The connection is sound, and the server only asks us to slow down. */
export function isOverloaded(error: unknown): boolean {
  return error instanceof JetStreamApiError && error.status === TOO_MANY_REQUESTS;
}

/** Whether a stream with a lower `max_bytes` might be created. */
export function isOutOfSpace(error: unknown): boolean {
  const code = apiCode(error);
  if (code === ApiCode.noPeers) return messageOf(error).includes('insufficient storage');
  return code === ApiCode.noStorage || code === ApiCode.overAccountStreamLimit;
}

export function isReset(error: unknown): boolean {
  return causes(error).some((each) => ['ECONNRESET', 'EPIPE'].includes(systemCode(each) ?? ''));
}

export function isNoResponders(error: unknown): boolean {
  return causes(error).some((each) => each instanceof errors.NoRespondersError);
}

function isTooLarge(error: unknown): boolean {
  return error instanceof errors.InvalidArgumentError && error.message.includes('max_payload');
}

export function reasonOf(error: unknown): string {
  if (isTooLarge(error)) return "the message is larger than the server's max_payload";
  if (isNoResponders(error)) return 'JetStream or the stream is unavailable';
  const root = causes(error).at(-1);
  if (root instanceof errors.TimeoutError) return 'no answer in time';
  // OpenSSL's message is a line of its internals, with the reason apart.
  if (root instanceof Error && 'reason' in root) return `${root.reason}`;
  return root instanceof Error && systemCode(root) ? socketReason(root) : messageOf(root);
}

/** An SnmpError where the settings are at fault, and otherwise the error as it is. */
export function connectFailure(error: unknown): unknown {
  // The server says this when our login came too late, which the next one need not.
  if (/authentication timeout/i.test(messageOf(error))) return error;
  if (error instanceof errors.AuthorizationError || error instanceof errors.UserAuthenticationExpiredError) {
    return new SnmpError('AUTHENTICATION_FAILED', `the server refused the login: ${error.message}`, {
      hint: HOW_TO_LOG_IN,
    });
  }
  if (messageOf(error).includes("does not support 'tls'")) {
    return new SnmpError('NETWORK', 'TLS was asked for, and the server has none');
  }
  return causes(error).some((each) => TLS_FAILURE.test(systemCode(each) ?? ''))
    ? new SnmpError('NETWORK', `TLS failed: ${reasonOf(error)}`, { hint: HOW_TO_TRUST })
    : error;
}

function causes(error: unknown): unknown[] {
  return error instanceof Error && error.cause ? [error, ...causes(error.cause)] : [error];
}
