import { once } from 'node:events';
import { systemCode } from '../../core/errors.js';
import type { Endpoint } from '../../core/transport/address.js';
import { type HttpServer, listenHttp, type RequestHandler } from '../http-server.js';
import { Exporter } from './exporter.js';
import { Routes } from './routes.js';
import type { ExporterSettings } from './settings.js';

/** Prometheus keeps connections open between scrapes, and one that is refused needs a connection too. */
const SPARE_CONNECTIONS = 4096;

/** Serves until `signal` aborts. */
export async function serveUntil(signal: AbortSignal, settings: ExporterSettings): Promise<void> {
  const exporter = new Exporter(settings);
  const { handle } = new Routes(exporter, settings);
  process.on('SIGHUP', () => exporter.reload());
  const servers: HttpServer[] = [];
  try {
    for (const local of settings.listen) {
      const server = await listen(local, handle, settings.maxScrapes + SPARE_CONNECTIONS);
      servers.push(server);
      settings.log('info', 'Listening on', { address: server.origin });
    }
    if (!signal.aborted) await once(signal, 'abort');
  } finally {
    for (const server of servers) server.close();
  }
}

/** `::` stands for every address, also on a machine that has no IPv6. */
function listen(local: Endpoint, handle: RequestHandler, connections: number): Promise<HttpServer> {
  return listenHttp(local, handle, connections).catch((error: Error) => {
    const lacksIpv6 = ['EAFNOSUPPORT', 'EADDRNOTAVAIL'].includes(systemCode(error.cause) ?? '');
    if (local.address !== '::' || !lacksIpv6) throw error;
    return listenHttp({ ...local, family: 4, address: '0.0.0.0' }, handle, connections);
  });
}
