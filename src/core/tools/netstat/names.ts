import { lookupService } from 'node:dns/promises';
import { existsSync } from 'node:fs';
import { MEBIBYTE } from '../../bytes.js';
import { readTextFile } from '../../text-file.js';
import type { IpAddress } from './address.js';

/** This machine's names for hosts, ports and networks. What is not in a map is shown as a number. */
export class LocalNames {
  readonly hosts = new Map<string, string>();
  /** By `PORT/PROTOCOL`. */
  readonly services: ReadonlyMap<string, string>;
  readonly networks: ReadonlyMap<string, string>;
  readonly #numeric: boolean;

  constructor(numeric: boolean) {
    this.#numeric = numeric;
    this.services = numeric ? new Map() : readNames('/etc/services');
    this.networks = numeric ? new Map() : readNames('/etc/networks');
  }

  /** Adds these to `hosts`. */
  async lookUp(addresses: readonly IpAddress[]): Promise<void> {
    if (this.#numeric) return;
    const wanted = new Set(addresses.filter(({ isAny }) => !isAny).map(({ text }) => text));
    const lookups = [...wanted.values()]
      .filter((text) => !this.hosts.has(text))
      .map(async (text) => {
        const found = await lookupService(text, 0).catch(() => undefined);
        this.hosts.set(text, found?.hostname ?? text);
      });
    await Promise.all(lookups);
  }
}

/** Node has no getservbyport(3) for UDP and no getnetbyaddr(3). Both files have lines of `NAME VALUE`. */
function readNames(path: string): Map<string, string> {
  if (!existsSync(path)) return new Map();
  const lines = [...readTextFile(path, 16 * MEBIBYTE).matchAll(/^([^\s#]+)[ \t]+([^\s#]+)/gm)];
  // The first line for a value wins.
  return new Map(lines.reverse().map(([, name, value]) => [value!, name!]));
}
