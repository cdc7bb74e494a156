#!/usr/bin/env node
// Most of a short run is the loading of code. So the commands that scripts call most have small bundles of
// their own, and each bundle starts from the bytecode that the build left beside it. Bytecode suits only
// the Node that made it, so any other compiles the source as usual. This file is JavaScript, with its types
// in comments, as a second file would add a millisecond.
'use strict';

/** Quicker than `require`, from Node 20.16 on. */
const builtIn = process.getBuiltinModule ?? require;
const { closeSync, openSync, readSync } = builtIn('node:fs');
const { Script } = builtIn('node:vm');

/** @type {Readonly<Record<string, string>>} */
const SMALL_BUNDLES = {
  get: 'get',
  getnext: 'get',
  bulkget: 'get',
  set: 'set',
  walk: 'walk',
  bulkwalk: 'walk',
  table: 'walk',
  translate: 'translate',
};
/** More than any bundle or its bytecode takes. Memory costs time only where it is written, so they share it. */
const ROOM = Buffer.allocUnsafeSlow(2 * 2 ** 20);
const DIST = `${__dirname}/../dist`;

/** @type {Map<string, unknown>} */
const required = new Map();
/**
 * By where its bytecode belongs.
 * @type {Map<string, import('node:vm').Script>}
 */
const scripts = new Map();

module.exports = { SMALL_BUNDLES, MOST_BYTES: ROOM.length, scripts, launch };
// A link on Windows runs the program by requiring this file. Only the build and tests want it to wait.
if (!Object.hasOwn(globalThis, 'snmpkitWaits')) launch();

function launch() {
  runBundle(`${chooseBundle()}.cjs`, undefined);
}

/** @returns {string} */
function chooseBundle() {
  const program = process.argv[1] ?? '';
  const name = program.slice(Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\')) + 1);
  const isLink = name.startsWith('snmp') && !name.startsWith('snmpkit');
  const command = isLink ? name.slice(4) : (process.argv[2] ?? '');
  // Only the full bundle keeps the names of its functions, for a stack trace.
  const needsFull = process.env.SNMPKIT_DEBUG || process.argv.some(isBeyondSmall);
  return (!needsFull && Object.hasOwn(SMALL_BUNDLES, command) && SMALL_BUNDLES[command]) || 'full';
}

/**
 * The build leaves the simulator and --hosts out of the small bundles. An alias may stand for a simulated agent.
 * @param {string} argument
 */
function isBeyondSmall(argument) {
  const word = argument.toLowerCase();
  return word.startsWith('sim:') || word.startsWith('alias:') || word.startsWith('--hosts');
}

/**
 * A bundle is one function, in ASCII alone, as latin1 is the quickest to decode.
 * @param {string} name
 * @param {unknown} errors What a part shares with the bundle that loads it.
 * @returns {unknown}
 */
function runBundle(name, errors) {
  const filename = `${DIST}/${name}`;
  const bytecodePath = `${filename}.${process.version}-${process.platform}-${process.arch}.bytecode`;
  const source = read(filename).toString('latin1');
  let cachedData;
  try {
    cachedData = read(bytecodePath);
  } catch {}
  const script = new Script(source, { filename, cachedData });
  scripts.set(bytecodePath, script);
  return script.runInThisContext()(requireOnce, DIST, errors);
}

/**
 * Each of a bundle's modules asks anew for Node's own, which is slow to answer.
 * @param {string} name
 * @param {unknown} [errors]
 */
function requireOnce(name, errors) {
  if (!required.has(name))
    required.set(name, name.endsWith('.cjs') ? runBundle(name, errors) : (builtIn(name) ?? require(name)));
  return required.get(name);
}

/**
 * The bytes last until the next call.
 * @param {string} path
 */
function read(path) {
  const descriptor = openSync(path, 'r');
  let length = 0;
  for (let count = -1; count !== 0; length += count) {
    count = readSync(descriptor, ROOM, length, ROOM.length - length, length);
  }
  closeSync(descriptor);
  return ROOM.subarray(0, length);
}
