import { programArguments } from './cli/argv.js';
import { Exit } from './cli/failure.js';
import { runProgram } from './cli/run.js';
import { COMMANDS } from './commands/registry.js';
import { messageOf } from './core/errors.js';
import { writeStderr } from './output/stderr.js';

// A fault of ours, outside any command's own handling, still ends in one line.
process.on('uncaughtException', (error) => {
  writeStderr(`snmpkit: internal error: ${(process.env.SNMPKIT_DEBUG && error.stack) || messageOf(error)}\n`);
  process.exit(Exit.failure);
});

// A single binary finds the name of its link in argv0, and a script in argv[1].
const names = [process.argv[1] ?? '', process.argv0];

runProgram(COMMANDS, names, programArguments()).then((code) => process.exit(code));
