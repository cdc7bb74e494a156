// Most of a short run is the loading of code. So the commands that scripts call most have small bundles of
// their own, and each bundle starts from the bytecode that the build left beside it. Bytecode suits only
// the Node that made it, so any other compiles the source as usual.
const { closeSync, openSync, readSync }: typeof import('node:fs') = require('node:fs');
const { Script }: typeof import('node:vm') = require('node:vm');

/** From the build: the small bundle that holds each of those commands. */
declare const SMALL_BUNDLES: Readonly<Record<string, string>>;
/** More than any bundle or its bytecode takes. Memory costs time only where it is written, so they share it. */
const ROOM = Buffer.allocUnsafeSlow(2 * 2 ** 20);

const filename = `${__dirname}/${chooseBundle()}.cjs`;
const bytecodePath = `${filename}.${process.version}-${process.platform}-${process.arch}.bytecode`;
// A bundle is one function, in ASCII alone, as latin1 is the quickest to decode.
const source = read(filename).toString('latin1');
const script = new Script(source, { filename, cachedData: readBytecode() });
const required = new Map<string, unknown>();

module.exports = { script, bytecodePath };
script.runInThisContext()(requireOnce, __dirname);

function chooseBundle(): string {
  const program = process.argv[1] ?? '';
  const name = program.slice(Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\')) + 1);
  const command = name.startsWith('snmp') && !name.startsWith('snmpkit') ? name.slice(4) : process.argv[2]!;
  // Only the full bundle keeps the names of its functions, for a stack trace.
  const needsFull = process.env.SNMPKIT_DEBUG || process.argv.some(isBeyondSmall);
  return Object.hasOwn(SMALL_BUNDLES, command) && !needsFull ? SMALL_BUNDLES[command]! : 'full';
}

/** The build leaves the simulator and --hosts out of the small bundles. An alias may stand for a simulated agent. */
function isBeyondSmall(argument: string): boolean {
  const word = argument.toLowerCase();
  return word.startsWith('sim:') || word.startsWith('alias:') || word.startsWith('--hosts');
}

function readBytecode(): Buffer | undefined {
  try {
    return read(bytecodePath);
  } catch {
    return undefined;
  }
}

/** The bytes last until the next call. */
function read(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  let length = 0;
  for (let count = -1; count !== 0; length += count) {
    count = readSync(descriptor, ROOM, length, ROOM.length - length, length);
  }
  closeSync(descriptor);
  return ROOM.subarray(0, length);
}

/** Each of a bundle's modules asks anew for Node's own, which is slow to answer. */
function requireOnce(name: string): unknown {
  if (!required.has(name)) required.set(name, require(name));
  return required.get(name);
}
