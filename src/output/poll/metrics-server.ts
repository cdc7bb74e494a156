import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import type { Endpoint } from '../../core/transport/address.js';
import { NetworkError } from '../../core/transport/link.js';
import type { Metrics } from './prometheus.js';

export interface MetricsServer {
  readonly url: string;
  close(): void;
}

const MAX_CONNECTIONS = 64;
/** Longer than any usual scrape interval, so that only a reader which has gone is cut off. */
const IDLE_MS = 300_000;

/** Serves `/metrics` over HTTP. */
export async function serveMetrics(metrics: Metrics, local: Endpoint): Promise<MetricsServer> {
  const server = createServer((request, response) => {
    // A scraper that hangs up is no concern of the poller's.
    answer(metrics, request, response).catch(() => response.destroy());
  });
  server.maxConnections = MAX_CONNECTIONS;
  server.timeout = IDLE_MS;
  await once(server.listen(local.port, local.address), 'listening').catch((cause: unknown) => {
    throw new NetworkError('bind to', local, cause);
  });
  // From here on an error is about one connection: too many open files, say.
  server.on('error', () => {});
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${local.family === 6 ? `[${local.address}]` : local.address}:${port}/metrics`,
    close: () => server.close().closeAllConnections(),
  };
}

async function answer(metrics: Metrics, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.url?.split('?')[0] !== '/metrics') {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('The metrics are at /metrics.\n');
    return;
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const gzip = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/.test(`${request.headers['accept-encoding']}`);
  response.writeHead(200, {
    'Content-Type': 'text/plain; version=0.0.4; charset=utf-8',
    Vary: 'Accept-Encoding',
    ...(gzip && { 'Content-Encoding': 'gzip' }),
  });
  if (request.method === 'HEAD') response.end();
  else if (gzip) await pipeline(inTurns(metrics.text()), createGzip({ level: 1 }), response);
  else await pipeline(inTurns(metrics.text()), response);
}

/** Lets polls go on between the pieces, however fast the scraper reads. */
async function* inTurns(pieces: Iterable<string>): AsyncGenerator<string> {
  for (const piece of pieces) {
    yield piece;
    await setImmediate();
  }
}
