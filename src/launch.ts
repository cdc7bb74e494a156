// Most of a short run is the loading of code. So the commands that scripts call most have small bundles of
// their own, and each bundle starts from the bytecode that the build left beside it. Bytecode suits only
// the Node that made it, so any other compiles the source as usual.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';

/** From the build: the small bundle that holds each of those commands. */
declare const SMALL_BUNDLES: Readonly<Record<string, string>>;
/** The build leaves the simulator and --hosts out of them. An alias may stand for a simulated agent. */
const BEYOND_SMALL = /^(sim:|alias:|--hosts)/i;

const filename = join(__dirname, `${chooseBundle()}.cjs`);
export const bytecodePath: string = `${filename}.${process.version}-${process.platform}-${process.arch}.bytecode`;

// A bundle is one function, in ASCII alone, as latin1 is the quickest to decode.
export const script: Script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: readBytecode(),
});
script.runInThisContext()(require, __dirname);

function chooseBundle(): string {
  const [, program = '', word = ''] = process.argv;
  const command = /^snmp(?!kit)(\w*)/.exec(basename(program))?.[1] ?? word;
  // Only the full bundle keeps the names of its functions, for a stack trace.
  const needsFull = process.env.SNMPKIT_DEBUG || process.argv.some((each) => BEYOND_SMALL.test(each));
  return Object.hasOwn(SMALL_BUNDLES, command) && !needsFull ? SMALL_BUNDLES[command]! : 'full';
}

function readBytecode(): Buffer | undefined {
  try {
    return readFileSync(bytecodePath);
  } catch {
    return undefined;
  }
}
