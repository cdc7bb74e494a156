import type { SnmpError } from '../errors.js';
import type { Endpoint } from './address.js';

/** A path to one agent. */
export interface Channel {
  readonly remote: Endpoint;
  /** The port that messages leave from, where it is known. */
  readonly localPort: number;
  /** `sent` is called once the system has taken the message, or has refused it. */
  send(bytes: Uint8Array, sent: (error?: SnmpError) => void): void;
  close(): void;
}

/** Takes each whole message that arrives. */
export type MessageCallback = (bytes: Uint8Array, from: Endpoint) => void;

/** Makes a channel of the caller's own, such as one to an agent in this process. */
export type Connector = (receive: MessageCallback) => Channel;

export interface UdpOptions {
  /** In bytes. The system may grant less. */
  readonly receiveBuffer?: number | undefined;
  readonly sendBuffer?: number | undefined;
}
