// What the client's errors mean to us: whether trying again can help, and how to say them.
import { JetStreamApiError } from '@nats-io/jetstream';
import { errors } from '@nats-io/transport-node';
import { messageOf, SnmpError, systemCode } from '../errors.js';
import { socketReason } from '../transport/link.js';

/** The server's `err_code`s. */
export const ApiCode = {
  noMemory: 10028,
  noStorage: 10047,
  nameInUse: 10058,
  /** As when a stream that discards new messages is full. */
  storeFailed: 10077,
} as const;

const TLS_FAILURE = /CERT|^ERR_(SSL|TLS)_|^UNABLE_TO_|^INVALID_(CA|PURPOSE)$/;
const HOW_TO_LOG_IN =
  'Give USER:PASSWORD@ or TOKEN@ in the URL, or NATS_USER and NATS_PASSWORD, or --nats-creds or --nats-nkey.';
const HOW_TO_TRUST =
  "Use tls:// and a name in the server's certificate. --nats-ca names its CA; --nats-cert and --nats-key are ours.";

export function apiCode(error: unknown): number | undefined {
  return error instanceof JetStreamApiError ? error.code : undefined;
}

export function isForbidden(error: unknown): boolean {
  return causes(error).some((each) => each instanceof errors.PermissionViolationError);
}

/** Whether the same request would fail again. All else is the network, or a broker that is not ready. */
export function isPermanent(error: unknown): boolean {
  if (error instanceof JetStreamApiError) return error.status !== 503 || error.code === ApiCode.storeFailed;
  return error instanceof SnmpError || isForbidden(error) || isTooLarge(error);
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
  if (isNoResponders(error)) return 'JetStream or the stream is not there';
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
