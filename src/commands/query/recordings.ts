import { loadRecording, type RecordingOptions } from '../../core/recording/load.js';
import type { Recording } from '../../core/recording/recording.js';
import { escapeLine } from '../../output/terminal.js';
import type { Context } from '../command.js';
import { type MibOptions, openMib } from '../options/mib.js';
import { writeStderr } from '../stderr.js';

/** Loads a recording. A saved walk's names are read with every built-in module, and those of -m and -M. */
export function openRecording(
  context: Context<MibOptions>,
  path: string,
  options: Pick<RecordingOptions, 'writable' | 'onBadLine'> = {},
): Recording {
  return loadRecording(path, {
    ...options,
    // Its own tree, so that the modules that the file names do not change how this run prints.
    mib: () => openMib(context, { allBuiltIn: true, netSnmpTypes: true, onProblem() {} }),
    onWarning: (message) => writeStderr(`${context.name}: ${escapeLine(message)}\n`),
  });
}
