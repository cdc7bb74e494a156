// Which proxy the environment names for a URL. No standard covers these variables, so this takes the forms
// that curl and Go take.
import { isIP } from 'node:net';
import { isInNetwork, networkOf, parseCidr } from '../cidr.js';
import { SnmpError } from '../errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Undefined for a direct connection. A proxy's URL may hold a password, so no message quotes it. */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const variable = (name: string): string => (env[name.toLowerCase()] || env[name] || '').trim();
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const text = variable(name);
  const exceptions = variable('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/);
  if (!text || exceptions.some((exception) => covers(exception, url))) return undefined;

  const whole = text.includes('://') ? text : `http://${text}`;
  const proxy = URL.canParse(whole) ? new URL(whole) : undefined;
  // With an @ further on, the "host" is a part of the user or the password.
  if (proxy && /^https?:$/.test(proxy.protocol) && !/[/?#].*@/.test(whole.replace('://', ''))) return proxy;
  throw new SnmpError('INVALID_ARGUMENT', `${name} must be http://[USER:PASSWORD@]HOST[:PORT], or https://`, {
    hint: `Write / ? and # in a password as %2F %3F and %23. To use no proxy, add the host to NO_PROXY.`,
  });
}

/** A URL's host as sockets take it, which is without the brackets of IPv6. */
export function bareHost({ hostname }: Pick<URL, 'hostname'>): string {
  return hostname.replace(/^\[|\]$/g, '');
}

/** An exception is `*`, a domain, an address or a network, and may end in a port. */
function covers(exception: string, url: URL): boolean {
  if (exception === '*') return true;
  const [, hostname = exception, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(exception) ?? [];
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  const host = bareHost(url);
  if (isIP(host)) {
    const cidr = parseCidr(bareHost({ hostname }));
    const network = cidr && networkOf(cidr);
    return network !== undefined && isInNetwork(host, network);
  }
  const domain = hostname.replace(/^\*?\.|\.$/g, '');
  return domain !== '' && `.${host.replace(/\.$/, '')}`.endsWith(`.${domain}`);
}
