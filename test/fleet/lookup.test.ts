import { describe, expect, it } from 'vitest';
import { concurrentLookup } from '../../src/core/transport/concurrent-lookup.js';
import { directLookup } from '../../src/core/transport/direct-lookup.js';

const never = () => new Promise<string>(() => {});

describe('looking up many names', () => {
  it('goes round a system resolver that slow names have stopped', async () => {
    const lookup = concurrentLookup(never, async (host) => (host === 'quick' ? '127.0.0.9' : never()));
    for (let n = 0; n < 20; n++) void lookup(`slow${n}`, undefined);
    expect(await lookup('quick', undefined)).toBe('127.0.0.9');
    expect(await lookup('::1', 6)).toBe('::1');
  });

  it('leaves a name that DNS lacks to the system, once that is free', async () => {
    let free: (address: string) => void;
    const freed = new Promise<string>((resolve) => (free = resolve));
    const lookup = concurrentLookup(
      async (host) => (host === 'printer.local' ? '127.0.0.7' : freed),
      async () => void free('127.0.0.1'),
    );
    const found = await Promise.all(['a', 'b', 'printer.local'].map((host) => lookup(host, undefined)));
    expect(found).toEqual(['127.0.0.1', '127.0.0.1', '127.0.0.7']);
  });
});

describe('looking up without the system', () => {
  function sources(records: Record<string, string>, code = 'ENOTFOUND') {
    const asked = [];
    const resolve = (type) => async (name) => {
      asked.push(`${type} ${name}`);
      if (records[`${type} ${name}`]) return [records[`${type} ${name}`]];
      throw Object.assign(new Error(code), { code });
    };
    const lookup = directLookup({
      hosts: '::1 sw1\n127.0.0.2 core SW1 # 127.0.0.3 sw9\n',
      resolvConf: 'search a.example b.example\n',
      resolver: { resolve4: resolve('A'), resolve6: resolve('AAAA') },
    });
    return { asked, lookup };
  }

  it('reads the hosts file first, and prefers IPv4', async () => {
    const { asked, lookup } = sources({});
    expect([await lookup('Sw1', undefined), await lookup('sw1', 6), asked]).toEqual(['127.0.0.2', '::1', []]);
  });

  it('follows the search list', async () => {
    const { asked, lookup } = sources({ 'A sw9.b.example': '127.0.0.4' });
    expect([await lookup('sw9', undefined), await lookup('x.y', 4)]).toEqual(['127.0.0.4', undefined]);
    expect(asked.join()).toBe('A sw9.a.example,A sw9.b.example,A x.y,A x.y.a.example,A x.y.b.example');
  });

  it('asks for IPv6 where a name has no IPv4, and gives up on a silent server', async () => {
    expect(await sources({ 'AAAA six.': '::1' }, 'ENODATA').lookup('six.', undefined)).toBe('::1');
    await expect(sources({}, 'ETIMEOUT').lookup('sw9', 4)).rejects.toMatchObject({ code: 'UNKNOWN_HOST' });
  });
});
