import { messageOf, SnmpError, systemCode } from '../errors.js';
import { type Endpoint, formatEndpoint } from './address.js';

/** A path to one agent. */
export interface Link {
  readonly remote: Endpoint;
  /** The port that messages leave from, where it is known. */
  readonly localPort: number;
  /** `sent` is called once the system has taken the message, or has refused it. */
  send(bytes: Uint8Array, sent: (error?: SnmpError) => void): void;
  close(): void;
}

/** Takes each whole message that arrives. */
export type MessageCallback = (bytes: Uint8Array, from: Endpoint) => void;

/** Makes a link of the caller's own, such as one to an agent in this process. */
export type Connector = (receive: MessageCallback) => Link;

export interface UdpOptions {
  /** In bytes. The system may grant less. */
  readonly receiveBuffer?: number | undefined;
  readonly sendBuffer?: number | undefined;
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'Permission denied',
  EADDRINUSE: 'Address already in use',
  EADDRNOTAVAIL: 'Cannot assign requested address',
  EAFNOSUPPORT: 'Address family not supported by protocol',
  ECONNREFUSED: 'Connection refused',
  ECONNRESET: 'Connection reset by peer',
  EHOSTUNREACH: 'No route to host',
  EINVAL: 'Invalid argument',
  EMFILE: 'Too many open files',
  EMSGSIZE: 'Message too long',
  ENETUNREACH: 'Network is unreachable',
  ENOENT: 'No such file or directory',
  ENOTDIR: 'Not a directory',
  EPERM: 'Operation not permitted',
  EPIPE: 'Broken pipe',
  ETIMEDOUT: 'Connection timed out',
};

const CONNECT_HINTS: Readonly<Record<string, string>> = {
  'tcp ECONNREFUSED': 'Nothing listens on that TCP port. Most agents use UDP.',
  'unix ECONNREFUSED': 'Nothing listens on that socket. Its program has ended, or the file is not a socket.',
  'unix ENOENT': 'There is no socket at that path. Check that its program runs, and where it listens.',
  'unix EACCES': 'Connecting needs permission to write to the socket, and to enter its folder.',
};

/** A socket's error in the words of the C library, which net-snmp's messages quote. */
export function socketReason(error: unknown): string {
  return REASONS[systemCode(error) ?? ''] ?? messageOf(error);
}

export class NetworkError extends SnmpError {
  readonly action: 'bind to' | 'connect to' | 'send to';

  constructor(action: NetworkError['action'], endpoint: Endpoint, cause: unknown) {
    const hint =
      action === 'connect to' ? CONNECT_HINTS[`${endpoint.protocol} ${systemCode(cause)}`] : undefined;
    super('NETWORK', `cannot ${action} ${formatEndpoint(endpoint)}: ${socketReason(cause)}`, { cause, hint });
    this.action = action;
  }
}
