// An engine's ID and boots, kept across runs (RFC 3414 §2.2.2).
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { fromHex, MEBIBYTE, sameBytes, toHex } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { readTextFile } from '../text-file.js';
import { writeAtomically } from '../user-files.js';
import { MAX_ENGINE_COUNT } from '../usm/engine-clock.js';
import { checkEngineId } from '../usm/user.js';

export interface EngineState {
  readonly engineId: Uint8Array;
  readonly engineBoots: number;
  /** When a sender's machine started, in seconds since 1970. It tells the sender whether to count a boot. */
  readonly bootedAt: number;
}

const FORMAT_VERSION = 1;
const START_OVER = 'Remove the file to start again with a new engine ID.';

/** RFC 3411 §5, format 5: octets that are assigned locally. */
export function randomEngineId(): Uint8Array {
  return Buffer.concat([Uint8Array.of(0x80, 0, 0, 0, 5), randomBytes(12)]);
}

/** The state after one more boot. A new ID counts from 1. */
export function nextBoot(
  last: EngineState | undefined,
  wanted: Uint8Array | undefined,
  bootedAt: number,
): EngineState {
  const engineId = wanted ?? last?.engineId ?? randomEngineId();
  const before = last && sameBytes(last.engineId, engineId) ? last.engineBoots : 0;
  return { engineId, engineBoots: Math.min(before + 1, MAX_ENGINE_COUNT), bootedAt };
}

export function readEngineState(path: string): EngineState | undefined {
  if (!existsSync(path)) return undefined;
  const text = readTextFile(path, MEBIBYTE);
  let problem = 'is damaged';
  try {
    const { version, engineId, engineBoots, bootedAt } = JSON.parse(text);
    if (version > FORMAT_VERSION) problem = `has format version ${version}, from a later snmpkit`;
    const counted = Number.isInteger(engineBoots) && engineBoots >= 0 && Number.isFinite(bootedAt);
    if (version === FORMAT_VERSION && counted) {
      return { engineId: checkEngineId(fromHex(engineId)!), engineBoots, bootedAt };
    }
  } catch {}
  throw new SnmpError('INVALID_FILE', `the engine state in ${path} ${problem}`, { hint: START_OVER });
}

export function writeEngineState(path: string, state: EngineState): void {
  const stored = { version: FORMAT_VERSION, ...state, engineId: toHex(state.engineId) };
  writeAtomically(path, `${JSON.stringify(stored)}\n`, { durable: true });
}
