// Compiling the bundle would take half of a short run, so the build keeps V8's bytecode for it.
const { createHash } = require('node:crypto');
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, '..', 'dist', 'main.js');
const BYTECODE = join(__dirname, '..', 'dist', 'main.bytecode');
const DIGEST_BYTES = 20;

const source = readFileSync(BUNDLE);

exports.compile = () =>
  new Script(source.toString('latin1'), { filename: BUNDLE, cachedData: readBytecode() });

exports.run = (script) => script.runInThisContext()(require);

exports.saveBytecode = (script) => {
  const bytecode = script.createCachedData();
  // The digest comes last, since V8 copies bytecode that is not aligned.
  writeFileSync(BYTECODE, Buffer.concat([bytecode, digest(bytecode)]));
};

/** V8 would run bytecode that is damaged, or made from other source of the same length. The digest rules out both. */
function readBytecode() {
  try {
    const file = readFileSync(BYTECODE);
    const bytecode = file.subarray(0, -DIGEST_BYTES);
    return digest(bytecode).equals(file.subarray(-DIGEST_BYTES)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function digest(bytecode) {
  return createHash('sha1')
    .update(`${process.version} ${process.arch}`)
    .update(source)
    .update(bytecode)
    .digest();
}
