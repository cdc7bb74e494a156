// Posts to one URL, directly or through a proxy. A URL may hold a secret, so messages name only its host.
import type { Agent, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { RequestOptions } from 'node:https';
import { isIP } from 'node:net';
import { socketReason } from '../transport/network-error.js';
import { basicAuth } from './basic-auth.js';
import { bareHost } from './proxy.js';
import { retryAfter } from './retry-after.js';

export interface PostResult {
  /** 0 where no answer came from the server itself. */
  readonly status: number;
  /** What to report if the status is not the one hoped for. */
  readonly problem: string;
  /** In milliseconds. */
  readonly retryAfter: number;
}

const TIMEOUT = 10_000;
const NO_ANSWER = new Error(`no answer in ${TIMEOUT / 1000} s`);
const PROXY_AUTHENTICATION_REQUIRED = 407;

export class HttpClient {
  readonly #url: URL;
  readonly #proxy: URL | undefined;
  /** Keeps a tunnel through the proxy open from one post to the next. */
  #tunnel: { readonly agent: Agent; readonly closer: AbortController } | undefined;

  constructor(url: URL, proxy: URL | undefined) {
    this.#url = url;
    this.#proxy = proxy;
  }

  /** One at a time. Every failure is a result. */
  async postJson(body: Buffer, signal: AbortSignal): Promise<PostResult> {
    const name = this.#proxy ? `${this.#url.host} through the proxy ${this.#proxy.host}` : this.#url.host;
    try {
      const { statusCode: status = 0, headers } = await this.#send(body, signal);
      return {
        status,
        problem: `${name} answered with status ${status}`,
        retryAfter: retryAfter(headers, Date.now()),
      };
    } catch (error) {
      this.close();
      return { status: 0, problem: `${name}: ${socketReason(error)}`, retryAfter: 0 };
    }
  }

  close(): void {
    this.#tunnel?.closer.abort();
    this.#tunnel = undefined;
  }

  async #send(body: Buffer, signal: AbortSignal): Promise<IncomingMessage> {
    const route = await this.#route();
    const { request } = await (route.protocol === 'https:' ? import('node:https') : import('node:http'));
    const headers = {
      host: this.#url.host,
      'content-type': 'application/json',
      'content-length': body.length,
      ...login('authorization', this.#url),
      ...route.headers,
    };
    return new Promise((resolve, reject) => {
      const posting = request({ ...route, method: 'POST', headers, signal, timeout: TIMEOUT }, (response) => {
        response.on('error', () => {}).resume();
        if (this.#proxy && response.statusCode === PROXY_AUTHENTICATION_REQUIRED) reject(refusal(response));
        else resolve(response);
      });
      // The request's own time-out starts only once it has a socket, and a tunnel may never give it one.
      const opening = setTimeout(() => reject(NO_ANSWER), TIMEOUT).unref();
      posting.on('socket', () => clearTimeout(opening));
      // The agent would pass the proxy's answer off as the server's.
      posting.on('proxyConnect', (answer) => answer.statusCode !== 200 && reject(refusal(answer)));
      posting.on('timeout', () => posting.destroy(NO_ANSWER));
      posting.on('error', reject);
      posting.end(body);
    });
  }

  async #route(): Promise<RequestOptions> {
    const [url, proxy] = [this.#url, this.#proxy];
    const path = url.pathname + url.search;
    if (!proxy) return { ...endpoint(url), path };
    const headers = login('proxy-authorization', proxy);
    // RFC 9112 §3.2.2: plain HTTP goes to the proxy with the whole URL. Most refuse a tunnel to port 80.
    if (url.protocol === 'http:') {
      return { ...endpoint(proxy), ...(await tlsIdentity(proxy)), path: url.origin + path, headers };
    }
    if (!this.#tunnel) {
      const { HttpsProxyAgent } = await import('https-proxy-agent');
      const closer = new AbortController();
      // The login goes in a header, since the agent logs its URL under DEBUG.
      const agent = new HttpsProxyAgent(proxy.origin, { headers, keepAlive: true, signal: closer.signal });
      this.#tunnel = { agent, closer };
    }
    return { ...endpoint(url), ...(await tlsIdentity(url)), path, agent: this.#tunnel.agent };
  }
}

function endpoint(url: URL): { protocol: string; host: string; port: string | undefined } {
  return { protocol: url.protocol, host: bareHost(url), port: url.port || undefined };
}

/** Whom the certificate must name. Node would take the Host header, or "localhost" for an address in a tunnel. */
async function tlsIdentity(peer: URL): Promise<RequestOptions> {
  const host = bareHost(peer);
  if (!isIP(host)) return { servername: host };
  const { checkServerIdentity } = await import('node:tls');
  return { servername: '', checkServerIdentity: (_, certificate) => checkServerIdentity(host, certificate) };
}

function login(header: string, url: URL): OutgoingHttpHeaders {
  const value = basicAuth(url);
  return value ? { [header]: value } : {};
}

function refusal({ statusCode }: Pick<IncomingMessage, 'statusCode'>): Error {
  return new Error(`the proxy answered with status ${statusCode}`);
}
