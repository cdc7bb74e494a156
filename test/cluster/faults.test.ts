// Receivers and workers on one broker, under load, while each kind of part is killed in turn.
import { expect, it, onTestFinished } from 'vitest';
import { startFleet } from '../../bench/support/fleet.js';
import { decodeMessage } from '../../src/core/protocol/message.js';
import { listen, peer, v2c } from '../traps/support.js';
import {
  jobFile,
  jobNames,
  jsonLines,
  polledAfter,
  RATE,
  startNats,
  startWorker,
  steps,
  until,
} from './support.js';

const INTERVAL = 3000;
const JOBS = jobNames(150);

/** Sends 200 informs a second, and repeats each to the next receiver until it is answered. */
async function informer(ports: number[]) {
  const socket = await peer();
  const waiting = new Map<number, { tries: number; sent: number }>();
  const answered = new Set<number>();
  const state = { answered, waiting, sent: 0, isSending: true };
  const timer = setInterval(() => {
    for (const bytes of socket.received.splice(0)) {
      const { requestId } = decodeMessage(bytes).pdu;
      answered.add(requestId);
      waiting.delete(requestId);
    }
    for (let n = 0; state.isSending && n < 4; n++) waiting.set(++state.sent, { tries: n, sent: 0 });
    for (const [requestId, inform] of waiting) {
      if (Date.now() - inform.sent < 300) continue;
      inform.sent = Date.now();
      socket.send(
        ports[inform.tries++ % ports.length],
        v2c({ inform: true, requestId, text: `${requestId}` }),
      );
    }
  }, 20);
  onTestFinished(() => clearInterval(timer));
  return state;
}

it('loses no answered inform and no job, when a worker, a receiver and the broker are killed', async () => {
  // Slow agents, so that a worker always dies with polls in hand.
  const [nats, fleet] = await Promise.all([startNats(), startFleet({ agents: JOBS.length, delay: 200 })]);
  onTestFinished(fleet.stop);
  const file = jobFile(fleet, JOBS, INTERVAL / 1000);
  const receiver = () => listen(`--community public -Ln --nats ${nats.url}`);
  const worker = () => startWorker(file, nats.url);
  const [doomed, survivor, ...receivers] = await Promise.all([worker(), worker(), receiver(), receiver()]);
  const informs = await informer(receivers.map(({ port }) => port));
  const moreAnswered = (count = informs.answered.size) => until(() => informs.answered.size > count + 100);

  // By a job's second poll, its first counters are in the bucket.
  await polledAfter(nats, JOBS, 0, 2);
  await until(() => doomed.polls() > JOBS.length / 4);
  await Promise.all([doomed.stop('SIGKILL'), moreAnswered()]);
  receivers[0].child.kill('SIGKILL');
  await polledAfter(nats, JOBS, Date.now());
  const joiner = await worker();

  for (const signal of ['SIGKILL', 'SIGINT'] as const) {
    await nats.stop(signal);
    await nats.start();
    await Promise.all([moreAnswered(), polledAfter(nats, JOBS, Date.now())]);
  }
  informs.isSending = false;
  await until(() => informs.waiting.size === 0);
  const polls = await polledAfter(nats, JOBS, Date.now());

  const stored = (await nats.read('SNMPKIT_TRAPS')).map(({ text }) =>
    Number(JSON.parse(text).varbinds[0].value),
  );
  expect(informs.answered.size).toBe(informs.sent);
  expect(stored.sort((a, b) => a - b)).toEqual([...informs.answered].sort((a, b) => a - b));

  for (const [name, ofJob] of polls) {
    expect(Math.min(...steps(ofJob)), name).toBeGreaterThanOrEqual(1);
    expect(
      ofJob.filter(({ up }) => !up),
      name,
    ).toEqual([]);
    expect(
      ofJob.slice(1).filter(({ rate }) => rate === null),
      name,
    ).toEqual([]);
  }
  // A poll is one request. The stream would hide it if every worker polled every job.
  expect((await fleet.stats()).requests).toBeLessThan([...polls.values()].flat().length * 1.4);
  // Across a move the span is the agent's own, so the rate is exact however busy this machine is.
  const pollers = new Map<string, number>();
  for (const [worker, { stdout }] of [doomed, survivor, joiner].entries()) {
    for (const { job, time } of jsonLines(stdout)) pollers.set(`${job} ${Date.parse(time)}`, worker);
  }
  const afterMoves = [...polls].flatMap(([name, ofJob]) => {
    const workers = ofJob.map(({ time }) => pollers.get(`${name} ${time}`));
    const hasMoved = (at: number) => workers[at - 1] === 0 && workers[at] === 1;
    return ofJob.filter((_, at) => hasMoved(at)).map(({ rate }) => rate);
  });
  expect(new Set(afterMoves)).toEqual(new Set([RATE]));
  expect(joiner.polls()).toBeGreaterThan(0);
  expect((await survivor.stop()).code).toBe(0);
});
