import { SnmpError } from '../errors.js';

type Listener = (() => void) | { handleEvent(): void };

/** What a request uses of an AbortSignal. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: Listener): void;
  removeEventListener(type: 'abort', listener: Listener): void;
}

/** A signal for the few requests that one walk has open. An AbortSignal costs each of them as much as its digest. */
export class Canceller implements Signal {
  aborted = false;
  #listeners: Listener[] = [];

  addEventListener(_: 'abort', listener: Listener): void {
    this.#listeners.push(listener);
  }

  removeEventListener(_: 'abort', listener: Listener): void {
    const at = this.#listeners.indexOf(listener);
    if (at >= 0) this.#listeners.splice(at, 1);
  }

  abort(): void {
    this.aborted = true;
    for (const listener of this.#listeners.splice(0)) {
      if (typeof listener === 'function') listener();
      else listener.handleEvent();
    }
  }
}

export function abortError(signal: Signal | undefined): SnmpError {
  return new SnmpError('ABORTED', 'the operation was aborted', { cause: signal?.reason });
}

/** Stops waiting for work that cannot itself be cancelled. */
export function unlessAborted<T>(work: Promise<T>, signal: Signal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortError(signal));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
