import { JetStreamApiError } from '@nats-io/jetstream';
import { expect, it } from 'vitest';
import { isOutOfSpace, isPermanent } from '../../src/core/nats/failures.js';

const apiError = (code: number, err_code: number, description: string) =>
  new JetStreamApiError({ code, err_code, description });

it.each([
  [429, 10167, 'too many requests'],
  [409, 10158, 'duplicate message id is in process'],
  [503, 10008, 'JetStream system temporarily unavailable'],
  [503, 10163, 'expected last sequence per subject temporarily unavailable'],
  [503, 10077, 'store is closed'],
  [500, 10007, 'JetStream cluster not assigned to this server'],
  [500, 10009, 'JetStream cluster can not handle request'],
  [500, 10041, 'raft: not leader'],
  [500, 10118, 'stream is offline'],
  [500, 10119, 'consumer is offline'],
  [500, 10194, 'stream is offline: stopped'],
  [500, 10195, 'consumer is offline: stopped'],
  [400, 10005, 'no suitable peers for placement, peer offline'],
  [404, 10059, 'stream not found'],
  [404, 10014, 'consumer not found'],
])('tries again after %i/%i, %s', (...answer) => {
  expect(isPermanent(apiError(...answer))).toBe(false);
});

it.each([
  [503, 10077, 'maximum messages exceeded'],
  [503, 10077, 'maximum bytes exceeded'],
  [503, 10010, 'JetStream clustering support required'],
  [503, 10036, 'not currently supported in clustered mode'],
  [500, 10074, 'replicas > 1 not supported in non-clustered mode'],
  [400, 10005, 'no suitable peers for placement'],
  [400, 10002, 'resource limits exceeded for account'],
  [400, 10054, 'message size exceeds maximum allowed'],
  [400, 10109, 'invalid operation on sealed stream'],
])('gives up after %i/%i, %s', (...answer) => {
  expect(isPermanent(apiError(...answer))).toBe(true);
});

it.each([
  [true, 500, 10047, 'insufficient storage resources available'],
  [true, 400, 10005, 'no suitable peers for placement, insufficient storage'],
  [true, 400, 10122, 'stream max bytes exceeds account limit max stream bytes'],
  [false, 400, 10005, 'no suitable peers for placement, peer offline'],
])('asks for a smaller stream (%s) after %i/%i, %s', (expected, ...answer) => {
  expect(isOutOfSpace(apiError(...answer))).toBe(expected);
});
