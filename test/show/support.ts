import { onTestFinished } from 'vitest';
import { Agent, connectAgent, openSession, parseRecording } from '../../src/index.js';

export const MIB_2 = '1.3.6.1.2.1';
export const E = '1.3.6.1.4.1';
export const MAC = { a: '0.0.94.0.83.10', b: '0.0.94.0.83.11' };

const TAGS = { hex: '4x', oid: '6', gauge: '66', ticks: '67', counter: '65' };

/** The .snmprec lines of a table: `{ index: { column: value } }`. A value is a number, text, or `{ hex }` and the like. */
export function rows(entry, byIndex) {
  return Object.entries(byIndex).flatMap(([index, cells]) =>
    Object.entries(cells).map(([column, value]) => `${entry}.${column}.${index}|${typed(value)}`),
  );
}

function typed(value) {
  if (typeof value === 'number') return `2|${value}`;
  if (typeof value === 'string') return `4x|${Buffer.from(value).toString('hex')}`;
  const [[type, text]] = Object.entries(value);
  return `${TAGS[type]}|${text}`;
}

export const madeBy = (enterprise, description = '') =>
  rows(`${MIB_2}.1`, { 0: { 1: description, 2: { oid: `${E}.${enterprise}.1.1` }, 3: { ticks: 100_000 } } });
export const ifNames = (names) => column(`${MIB_2}.31.1.1.1.1`, names);
export const bridgePorts = (ifIndexes) => column(`${MIB_2}.17.1.4.1.2`, ifIndexes);

export function column(oid, values) {
  return Object.entries(values).map(([index, value]) => `${oid}.${index}|${typed(value)}`);
}

export const snmprec = (...lines) => `${lines.flat().join('\n')}\n`;
export const recording = (...lines) => parseRecording(snmprec(...lines));

export async function sessionWith(agentOptions, options = { community: 'public' }) {
  const session = await openSession({ agent: connectAgent(new Agent(agentOptions)), ...options });
  onTestFinished(() => session.close());
  return session;
}

/** A session with an agent that has these lines. */
export function device(...lines) {
  return sessionWith({ objects: recording(...lines), communities: [{ name: 'public' }] });
}

/** Each row as a list of these keys' values. */
export const pick = (found, keys) => found.map((row) => keys.split(' ').map((key) => row[key]));
