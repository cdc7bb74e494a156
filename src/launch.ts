// Starts the bundled program from the bytecode that the build left beside it, which spares each run the parsing.
// V8 refuses bytecode from another version of Node, and then compiles the source as usual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'program.cjs');
export const bytecodePath: string = join(__dirname, 'program.bytecode');

// The build writes ASCII alone, and latin1 is the quickest to decode.
export const script: Script = new Script(`(function (require) {${readFileSync(filename, 'latin1')}\n})`, {
  filename,
  cachedData: readBytecode(),
});
script.runInThisContext()(require);

function readBytecode(): Buffer | undefined {
  try {
    return readFileSync(bytecodePath);
  } catch {
    return undefined;
  }
}
