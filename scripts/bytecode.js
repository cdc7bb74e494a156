// Runs the command line that it is given, and then saves the bytecode: V8 has compiled only the functions that ran.
import { compile, run, saveBytecode } from '../bin/bundle.js';

const script = compile();
process.on('exit', () => saveBytecode(script));
run(script);
