// V8 prepares for a long run as soon as code is hot. Its optimizing compiler takes a thread and 5 MB of fresh
// memory, and its young heap doubles. That costs a walk of 15,000 objects a quarter of its time, and only a
// much longer one gains it back.

const SHORT_RUN = '--no-opt --no-parallel-scavenge --semi-space-growth-factor=1';
export const USUAL_RUN = '--opt --parallel-scavenge --semi-space-growth-factor=2';
/** That of Node 24. A later V8 may not know these flags, and would say so on stderr. */
const LAST_KNOWN_V8 = 13;

/** In objects. No sooner than it must be, as Node's own modules load without their bytecode meanwhile. */
const SHORT_FROM = 100;
const SHORT_UNTIL = 40_000;

let seen = 0;

/** Counts the objects that this process walks, and holds V8 back for as long as that pays. */
export function tuneEngine(objects: number): void {
  const wasShort = isShort();
  seen += objects;
  if (isShort() === wasShort || Number.parseInt(process.versions.v8, 10) > LAST_KNOWN_V8) return;
  void import('node:v8').then(({ setFlagsFromString }) =>
    setFlagsFromString(wasShort ? USUAL_RUN : SHORT_RUN),
  );
}

function isShort(): boolean {
  return seen >= SHORT_FROM && seen < SHORT_UNTIL;
}
