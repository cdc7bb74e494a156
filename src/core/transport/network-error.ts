import { messageOf, SnmpError, systemCode } from '../errors.js';
import { type Endpoint, formatEndpoint } from './address.js';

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
