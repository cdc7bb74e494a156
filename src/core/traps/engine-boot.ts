// Starts the SNMPv3 engine of a receiver or a sender: settles its ID, and counts its boots.
import { createHash } from 'node:crypto';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { sameBytes } from '../bytes.js';
import { userFolder } from '../user-files.js';
import { type EngineTime, MAX_ENGINE_COUNT } from '../usm/engine-clock.js';
import { type EngineState, nextBoot, readEngineState, writeEngineState } from './engine-state.js';

export interface EngineSettings {
  /** Where the state is kept. The user's state folder unless given. */
  readonly folder: string | undefined;
  readonly loadsState: boolean;
  readonly savesState: boolean;
  /** One that is configured, which wins over any that is stored. */
  readonly engineId: Uint8Array | undefined;
  /** What snmptrapd stored before we took its place. */
  readonly inherited: EngineState | undefined;
}

/** The machine's start, worked out from the wall clock, moves a little as that is adjusted. */
const SAME_BOOT_SECONDS = 60;
const TICKS_PERIOD = Math.floor(MAX_ENGINE_COUNT / 100);

/**
 * Senders of informs have snmptrapd's ID in their own configuration, and its stored keys fit no other. So
 * it also wins over one that an earlier run of ours made up.
 */
export function fixedEngineId({ engineId, inherited }: EngineSettings): Uint8Array | undefined {
  return engineId ?? inherited?.engineId;
}

/** Counts one more boot. `onUnsaved` is called if that could not be written down. */
export function bootReceiver(settings: EngineSettings, onUnsaved: (error: unknown) => void): EngineState {
  const store = stateStore(settings, 'trap-listen');
  const fixed = fixedEngineId(settings);
  const [last] = [store.read(), settings.inherited]
    .filter((state) => state !== undefined)
    .filter(({ engineId }) => !fixed || sameBytes(engineId, fixed))
    .sort((a, b) => b.engineBoots - a.engineBoots);
  // A receiver boots at each start, so it has no use for the time, and leaves the stored one alone.
  const state = nextBoot(last, fixed, last?.bootedAt ?? 0);
  try {
    store.write(state);
  } catch (error) {
    onUnsaved(error);
  }
  return state;
}

/**
 * A sender's engine boots with the machine, so every run finds the same ID and a later time. An ID from -e
 * may be shared with net-snmp's snmptrap, whose time is the uptime in hundredths: a receiver that has
 * seen those would refuse seconds as too old.
 */
export function senderEngine(
  settings: EngineSettings,
  given: Uint8Array | undefined,
): { engineId: Uint8Array; engineTime: EngineTime } {
  const store = stateStore(settings, 'trap-send');
  const seconds = uptime() % TICKS_PERIOD;
  const bootedAt = Math.round(Date.now() / 1000 - seconds);
  let state = store.read();
  if (!state || Math.abs(state.bootedAt - bootedAt) > SAME_BOOT_SECONDS) {
    const last = state;
    state = nextBoot(last, undefined, bootedAt);
    let saved = false;
    try {
      saved = store.write(state);
    } catch {}
    // With nowhere to keep a random ID, the machine's name gives one that lasts.
    if (!saved && !last) state = nextBoot(undefined, hostEngineId(), bootedAt);
  }
  return {
    engineId: given ?? settings.engineId ?? state.engineId,
    engineTime: { engineBoots: state.engineBoots, engineTime: Math.floor(given ? seconds * 100 : seconds) },
  };
}

function stateStore(
  { folder, loadsState, savesState }: EngineSettings,
  command: string,
): { read(): EngineState | undefined; write(state: EngineState): boolean } {
  const path = join(folder ?? userFolder('state'), `${command}-engine.json`);
  return {
    read: () => (loadsState ? readEngineState(path) : undefined),
    write(state) {
      if (savesState) writeEngineState(path, state);
      return savesState;
    },
  };
}

function hostEngineId(): Uint8Array {
  return Uint8Array.of(0x80, 0, 0, 0, 5, ...createHash('sha256').update(hostname()).digest().subarray(0, 12));
}
