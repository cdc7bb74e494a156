import { SnmpError } from '../errors.js';

export function abortError(signal: AbortSignal | undefined): SnmpError {
  return new SnmpError('ABORTED', 'the operation was aborted', { cause: signal?.reason });
}

/** Stops waiting for work that cannot itself be cancelled. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortError(signal));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
