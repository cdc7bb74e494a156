// The HTTP side of a service that Prometheus scrapes.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import type { Endpoint } from '../core/transport/address.js';
import { NetworkError } from '../core/transport/network-error.js';
import { type MetricFamily, metricsPage, PROMETHEUS_CONTENT_TYPE } from '../output/prometheus.js';

/** A rejection, as when the client hangs up, closes that connection and nothing else. */
export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface HttpServer {
  /** `http://HOST:PORT`, with the port that the system chose for 0. */
  readonly origin: string;
  close(): void;
}

const MAX_CONNECTIONS = 64;
/** Longer than any usual scrape interval, so that only a reader which has gone is cut off. */
const IDLE_MS = 300_000;

export async function listenHttp(
  local: Endpoint,
  handle: RequestHandler,
  maxConnections: number = MAX_CONNECTIONS,
): Promise<HttpServer> {
  const server = createServer((request, response) => {
    handle(request, response).catch(() => response.destroy());
  });
  server.maxConnections = maxConnections;
  server.timeout = IDLE_MS;
  await once(server.listen(local.port, local.address), 'listening').catch((cause: unknown) => {
    throw new NetworkError('bind to', local, cause);
  });
  // From here on an error is about one connection: too many open files, say.
  server.on('error', () => {});
  const { port } = server.address() as AddressInfo;
  return {
    origin: `http://${local.family === 6 ? `[${local.address}]` : local.address}:${port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Answers GET or HEAD with a page of metrics, compressed if the client takes that. */
export async function sendMetrics(
  request: IncomingMessage,
  response: ServerResponse,
  families: Iterable<MetricFamily>,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const gzip = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/.test(`${request.headers['accept-encoding']}`);
  response.writeHead(200, {
    'Content-Type': PROMETHEUS_CONTENT_TYPE,
    Vary: 'Accept-Encoding',
    ...(gzip && { 'Content-Encoding': 'gzip' }),
  });
  const page = withPauses(metricsPage(families));
  if (request.method === 'HEAD') response.end();
  else if (gzip) await pipeline(page, createGzip({ level: 1 }), response);
  else await pipeline(page, response);
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
}

/** Lets other work go on between the pieces, however fast the client reads. */
async function* withPauses(pieces: Iterable<string>): AsyncGenerator<string> {
  for (const piece of pieces) {
    yield piece;
    await setImmediate();
  }
}
