import { setTimeout as sleep } from 'node:timers/promises';
import { SnmpError } from '../errors.js';
import { MEBIBYTE } from '../text-file.js';
import { socketReason } from '../transport/link.js';
import type { Destination } from './destination.js';
import type { Received } from './notification.js';
import { Queue } from './queue.js';

export interface WebhookOptions {
  readonly url: string;
  toJson(notification: Received): string;
  /** Told of a failure after which the batch is tried again. */
  retrying(problem: string): void;
  dropped(error: unknown): void;
}

interface Outcome {
  /** 0 where no answer came. */
  readonly status: number;
  readonly problem: string;
  readonly retryAfter?: number;
}

const TIMEOUT = 10_000;
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 30_000;
/** About seven minutes. */
const ATTEMPTS = 20;

/** Posts arrays of JSON, one at a time and in order. A URL may hold a secret, so no message quotes it. */
export function webhook({ url: text, toJson, retrying, dropped }: WebhookOptions): Destination {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new SnmpError('INVALID_ARGUMENT', 'a webhook is a URL that starts with http:// or https://');
  }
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
    async write(batch, signal) {
      const body = Buffer.from(`[${batch.join(',')}]`);
      for (let attempt = 1; ; attempt++) {
        const { status, problem, retryAfter } = await post(url, body, signal);
        if (status >= 200 && status < 300) return undefined;
        const mayPass = status === 0 || status === 408 || status === 429 || status >= 500;
        if (!mayPass || attempt === ATTEMPTS || signal.aborted) throw new SnmpError('NETWORK', problem);
        retrying(problem);
        const pause = Math.max(FIRST_PAUSE * 2 ** (attempt - 1), retryAfter || 0);
        await sleep(Math.min(pause, LONGEST_PAUSE), undefined, { signal });
      }
    },
  });
}

async function post(url: URL, body: Buffer, signal: AbortSignal): Promise<Outcome> {
  const { request } = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
  const headers = { 'content-type': 'application/json', 'content-length': body.length };
  return new Promise((resolve) => {
    const posting = request(url, { method: 'POST', headers, signal, timeout: TIMEOUT }, (response) => {
      const status = response.statusCode!;
      const retryAfter = Number(response.headers['retry-after']) * 1000;
      response.on('error', () => {}).resume();
      resolve({ status, problem: `${url.host} answered with status ${status}`, retryAfter });
    });
    posting.on('timeout', () => posting.destroy(new Error(`no answer in ${TIMEOUT / 1000} s`)));
    posting.on('error', (error) => resolve({ status: 0, problem: `${url.host}: ${socketReason(error)}` }));
    posting.end(body);
  });
}
