// Answers that only some versions of the server give, or only under load. A subscriber on a real server
// stands in for the stream, with the bytes that those versions send.
import { connect } from '@nats-io/transport-node';
import { describe, expect, it } from 'vitest';
import { listen, v2c } from '../traps/support.js';
import { startNats, until } from './support.js';

const STORED = '{"stream":"S","seq":7}';
const DUPLICATE = '{"stream":"S","seq":7,"duplicate":true}';
const NOT_STORED = '{"stream":"S","seq":0,"duplicate":true}';
const failure = (code: number, err_code: number, description: string) =>
  JSON.stringify({ error: { code, err_code, description }, stream: 'S', seq: 0 });
const IN_PROCESS = failure(409, 10158, 'duplicate message id is in process');
const FULL = failure(503, 10077, 'maximum messages exceeded');

/** Sends one inform. `suffixes` is what each publish added to the first one's id. */
async function inform(answer: (suffix: string, attempt: number) => string) {
  const nats = await startNats({
    config: `authorization { users: [
      { user: stream, password: p }
      { user: receiver, password: p, permissions: { publish: "snmpkit.traps.>", subscribe: "_INBOX.>" } }
    ] }`,
  });
  const stream = await connect({ servers: nats.address, user: 'stream', pass: 'p' });
  const suffixes: string[] = [];
  let firstId: string;
  stream.subscribe('snmpkit.traps.>', {
    callback(_, message) {
      const id = message.headers.get('Nats-Msg-Id');
      firstId ??= id;
      suffixes.push(id.replace(firstId, ''));
      message.respond(answer(suffixes.at(-1), suffixes.length));
    },
  });
  await stream.flush();
  const receiver = await listen(`--community public --count 1 --nats receiver:p@${nats.address}`);
  await receiver.send(v2c({ inform: true }));
  const { code, stderr } = await receiver.ended;
  if (code === 0) await until(() => receiver.answers.length > 0);
  await stream.close();
  await nats.stop();
  return { isAnswered: receiver.answers.length > 0, suffixes, stderr };
}

describe.concurrent.each([
  ['a duplicate with sequence 0', NOT_STORED],
  ['error 10158', IN_PROCESS],
])('after %s, an inform', (_, reserved) => {
  it('is answered once the first copy is stored', async () => {
    const result = await inform((_, attempt) => (attempt < 3 ? reserved : DUPLICATE));
    expect(result).toMatchObject({ isAnswered: true, suffixes: ['', '', ''] });
  });

  it('goes under the first free substitute of an id that stays reserved', async () => {
    const { isAnswered, suffixes } = await inform((suffix) => (suffix === '+2' ? STORED : reserved));
    expect([isAnswered, [...new Set(suffixes)]]).toEqual([true, ['', '+1', '+2']]);
  });

  it.each([
    ['maximum messages exceeded', FULL],
    ['the stream holds its id, and has not stored it', reserved],
  ])('is dropped and not answered when %s', async (reason, toSubstitutes) => {
    const result = await inform((suffix) => (suffix ? toSubstitutes : reserved));
    expect(result).toMatchObject({ isAnswered: false, stderr: expect.stringContaining(reason) });
  });
});

describe.concurrent('an error from the stream', () => {
  it('that asks us to slow down is waited out on the same connection', async () => {
    const busy = failure(429, 10167, 'too many requests');
    const { isAnswered, suffixes, stderr } = await inform((_, attempt) => (attempt < 3 ? busy : STORED));
    expect([isAnswered, suffixes]).toEqual([true, ['', '', '']]);
    expect(stderr).toContain('too many requests; trying again');
    expect(stderr.match(/connected to NATS/g)).toHaveLength(1);
  });

  it('that is temporary loses nothing', async () => {
    const closed = failure(503, 10077, 'store is closed');
    const result = await inform((_, attempt) => (attempt < 2 ? closed : STORED));
    expect(result).toMatchObject({ isAnswered: true, suffixes: ['', ''] });
  });
});
