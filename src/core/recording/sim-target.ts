// What follows `sim:` in an address.
import { homedir } from 'node:os';
import { SnmpError } from '../errors.js';
import type { CommunityOptions, UserOptions } from '../session/options.js';

/** The name of the built-in switch. */
export const DEMO = 'demo';

/** The file that `target` stands for, or undefined for the demo. In a folder, the community or context picks one. */
export async function recordingPath(
  target: string,
  caller: Pick<CommunityOptions, 'community'> | Pick<UserOptions, 'user' | 'context'>,
): Promise<string | undefined> {
  if (target === '') throw new SnmpError('INVALID_ADDRESS', 'bad address "sim:": give sim:demo or sim:FILE');
  if (target === DEMO) return undefined;
  // A shell expands ~ only at the start of a word.
  const path = target.replace(/^~(?=[/\\])/, () => homedir());
  const { findRecordings, isFolder } = await import('./folder.js');
  if (!isFolder(path)) return path;
  const recordings = findRecordings(path);
  const file = recordings.get('user' in caller ? caller.context || 'public' : `${caller.community}`);
  if (file !== undefined) return file;
  const names = [...recordings.keys()].slice(0, 10).join(', ');
  throw new SnmpError(
    'INVALID_ARGUMENT',
    `${path} is a folder: pick a recording with -c or -n, such as ${names}`,
  );
}
