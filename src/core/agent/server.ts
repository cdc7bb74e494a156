import { MEBIBYTE } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { MAX_DELAY } from '../time.js';
import { formatEndpoint, MAX_MESSAGE_SIZE, parseAddress } from '../transport/address.js';
import { listen } from '../transport/listen.js';
import type { MessageHandler } from '../transport/listener.js';
import { resolveAddress } from '../transport/resolve.js';
import type { Agent } from './agent.js';

export interface ServeOptions {
  /** Holds each reply back for this many milliseconds. */
  readonly delay?: number | undefined;
  /** The share of requests that are ignored, from 0 to 1. */
  readonly loss?: number | undefined;
  /** Decides which are. `Math.random` unless given. */
  readonly random?: (() => number) | undefined;
  /** Called when a wildcard address is served, and one of the machine's cannot be answered from. */
  readonly onWarning?: ((problem: string) => void) | undefined;
}

export interface AgentServer extends AsyncDisposable {
  /** Such as `udp:127.0.0.1:16100`, with the port that the system picked where 0 was asked for. */
  readonly address: string;
  /** 0 for a Unix socket. */
  readonly port: number;
  /** Requests that were dropped because too many were waiting for their reply. */
  readonly dropped: number;
  close(): Promise<void>;
}

/** Bounds on what slow getters or a delay can hold in memory. */
const MAX_WAITING = 65_536;
const MAX_WAITING_BYTES = 256 * MEBIBYTE;
const RECEIVE_BUFFER = 4 * MEBIBYTE;

/** Answers at `[udp:|tcp:]HOST:PORT` or `unix:PATH` until it is closed. A port alone is one on loopback. */
export async function serveAgent(
  agent: Agent,
  address: string,
  { delay = 0, loss = 0, random = Math.random, onWarning }: ServeOptions = {},
): Promise<AgentServer> {
  if (!(delay >= 0 && delay <= MAX_DELAY && loss >= 0 && loss <= 1)) {
    throw new SnmpError('INVALID_ARGUMENT', `a delay is from 0 to ${MAX_DELAY} ms, and a loss from 0 to 1`);
  }
  const local = await resolveAddress(parseAddress(address));
  let waiting = 0;
  let waitingBytes = 0;
  let dropped = 0;

  const handle: MessageHandler = async (request, from, _, reply) => {
    if (loss > 0 && random() < loss) return;
    if (waiting >= MAX_WAITING || waitingBytes >= MAX_WAITING_BYTES) {
      dropped++;
      return;
    }
    waiting++;
    waitingBytes += request.length;
    const bytes = await agent.handle(request, MAX_MESSAGE_SIZE[local.protocol]);
    if (bytes && delay > 0) {
      waitingBytes += bytes.length;
      await new Promise((resolve) => setTimeout(resolve, delay).unref());
      waitingBytes -= bytes.length;
    }
    waiting--;
    waitingBytes -= request.length;
    if (bytes) reply(bytes, from);
  };

  const listener = await listen(local, handle, { receiveBuffer: RECEIVE_BUFFER, onWarning });
  return {
    address: formatEndpoint(listener.local),
    port: listener.local.port,
    get dropped() {
      return dropped;
    },
    close: () => listener.close(),
    [Symbol.asyncDispose]: () => listener.close(),
  };
}
