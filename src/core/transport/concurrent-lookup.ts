import type { DirectLookup } from './direct-lookup.js';
import { type Lookup, systemLookup } from './resolve.js';

/** libuv gives look-ups half of its four threads, so two slow names stop all that come after them. */
const SYSTEM_THREADS = 2;
/** How long a name waits for one of those before it is looked up without them. */
const MAX_QUEUE_MS = 50;

/**
 * A look-up for many names at once, in which a slow name holds up no other. The system's resolver answers
 * while it keeps up. A name that has to queue for it is also sought in the hosts file and in DNS.
 */
export function concurrentLookup(system: Lookup = systemLookup, direct?: DirectLookup): Lookup {
  const queue = new Set<() => void>();
  let running = 0;
  let loading: Promise<DirectLookup> | undefined;

  function advance(): void {
    for (const start of queue) {
      if (running === SYSTEM_THREADS) return;
      queue.delete(start);
      start();
    }
  }

  async function lookUpDirectly(host: string, family: 4 | 6 | undefined): Promise<string | undefined> {
    loading ??= import('./direct-lookup.js').then(({ directLookup }) => direct ?? directLookup());
    // Where the system's files cannot be read, its resolver is all there is.
    return (await loading.catch(() => undefined))?.(host, family);
  }

  return async (host, family) => {
    if (host.includes(':') && (await import('node:net')).isIPv6(host)) return host;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        lookUpDirectly(host, family).then(
          (address) => {
            if (address === undefined) return;
            queue.delete(start);
            resolve(address);
          },
          (error: unknown) => queue.delete(start) && reject(error),
        );
      }, MAX_QUEUE_MS);
      const start = (): void => {
        clearTimeout(timer);
        running++;
        system(host, family)
          .then(resolve, reject)
          .finally(() => {
            running--;
            advance();
          });
      };
      queue.add(start);
      advance();
    });
  };
}
