import { setTimeout as sleep } from 'node:timers/promises';
import { MEBIBYTE } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { HttpClient } from '../http/client.js';
import { proxyFor } from '../http/proxy.js';
import type { Destination } from './destination.js';
import type { Received } from './notification.js';
import { Queue } from './queue.js';

export interface WebhookOptions {
  readonly url: string;
  toJson(notification: Received): string;
  /** Called for a failure after which the batch is tried again. */
  retrying(problem: string): void;
  dropped(error: unknown): void;
}

const FIRST_PAUSE = 250;
const MAX_PAUSE = 30_000;
const MAX_RETRY_AFTER = 300_000;
/** About seven minutes, unless the server asks for longer pauses. */
const ATTEMPTS = 20;

/** Posts arrays of JSON, one at a time and in order. A URL may hold a secret, so no message quotes it. */
export function webhook({ url: text, toJson, retrying, dropped }: WebhookOptions): Destination {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new SnmpError('INVALID_ARGUMENT', 'a webhook is a URL that starts with http:// or https://');
  }
  const client = new HttpClient(url, proxyFor(url, process.env));
  return new Queue<string>({
    name: 'webhook',
    stores: true,
    prepare: toJson,
    weigh: (json) => json.length,
    batchSize: 500,
    // Half of what nginx takes by default.
    batchWeight: MEBIBYTE / 2,
    linger: 100,
    dropped,
    release: () => client.close(),
    async write(batch, signal) {
      const body = Buffer.from(`[${batch.join(',')}]`);
      for (let attempt = 1; ; attempt++) {
        const { status, problem, retryAfter } = await client.postJson(body, signal);
        if (status >= 200 && status < 300) return undefined;
        const isTemporary = status === 0 || status === 408 || status === 429 || status >= 500;
        if (!isTemporary || attempt === ATTEMPTS || signal.aborted) throw new SnmpError('NETWORK', problem);
        retrying(problem);
        const pause = Math.min(FIRST_PAUSE * 2 ** (attempt - 1), MAX_PAUSE);
        await sleep(Math.max(pause, Math.min(retryAfter, MAX_RETRY_AFTER)), undefined, { signal });
      }
    },
  });
}
