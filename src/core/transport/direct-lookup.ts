// Names looked up without the system's resolver, and so without its threads: the hosts file, then DNS.
import { Resolver } from 'node:dns/promises';
import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { MEBIBYTE } from '../bytes.js';
import { systemCode } from '../errors.js';
import { readTextFile } from '../text-file.js';
import { unknownHost } from './resolve.js';

/** Resolves to undefined for a name that only the system may know, from mDNS or a directory. */
export type DirectLookup = (host: string, family: 4 | 6 | undefined) => Promise<string | undefined>;

export interface NameSources {
  /** The text of the hosts file, and of resolv.conf. */
  readonly hosts: string;
  readonly resolvConf: string;
  readonly resolver: Pick<Resolver, 'resolve4' | 'resolve6'>;
}

export function directLookup({ hosts, resolvConf, resolver }: NameSources = systemSources()): DirectLookup {
  const listed = new Map<string, string[]>();
  for (const [address = '', ...names] of wordsOfLines(hosts.toLowerCase())) {
    if (isIP(address)) for (const name of names) listed.set(name, [...(listed.get(name) ?? []), address]);
  }
  const search = wordsOfLines(resolvConf).findLast(([key]) => key === 'search' || key === 'domain') ?? [];
  const ndots = Number(/^options.*\bndots:(\d+)/m.exec(resolvConf)?.[1] ?? 1);

  /** In the order of resolv.conf(5). */
  function candidates(host: string): string[] {
    if (host.endsWith('.')) return [host];
    const longer = search.slice(1).map((domain) => `${host}.${domain}`);
    return host.split('.').length > ndots ? [host, ...longer] : [...longer, host];
  }

  return async (host, family) => {
    const families = family ? [family] : [4, 6];
    const known = listed.get(host.toLowerCase()) ?? [];
    const [address] = families.flatMap((wanted) => known.filter((entry) => isIP(entry) === wanted));
    if (address) return address;
    for (const name of candidates(host)) {
      for (const wanted of families) {
        try {
          const [found] = await (wanted === 4 ? resolver.resolve4(name) : resolver.resolve6(name));
          if (found) return found;
        } catch (error) {
          const code = systemCode(error);
          // The system would ask the same servers, and wait as long again.
          if (code === 'ETIMEOUT') throw unknownHost(host, family, error);
          if (code !== 'ENODATA') break;
        }
      }
    }
    return undefined;
  };
}

function systemSources(): NameSources {
  const { SystemRoot } = process.env;
  const folder = SystemRoot ? join(SystemRoot, 'System32', 'drivers', 'etc') : '/etc';
  const read = (name: string): string =>
    existsSync(join(folder, name)) ? readTextFile(join(folder, name), 64 * MEBIBYTE) : '';
  const resolver = new Resolver({ timeout: 3000, tries: 2 });
  return { hosts: read('hosts'), resolvConf: read('resolv.conf'), resolver };
}

function wordsOfLines(text: string): string[][] {
  return text.split('\n').map((line) => line.replace(/#.*/, '').trim().split(/\s+/));
}
