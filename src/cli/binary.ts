/** Whether this is the single binary, which is its own Node and its own script. */
export function isBinary(): boolean {
  return process.getBuiltinModule?.('node:sea')?.isSea() ?? false;
}
