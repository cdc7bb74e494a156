// What becomes of a line that is wrong. One that restricts stops the start; any other is reported and left out.
import { SnmpError } from '../../core/errors.js';
import type { Oid } from '../../core/protocol/oid.js';
import type { Directive } from '../snmp-conf/config.js';
import type { Complain } from '../snmp-conf/file.js';

/** Reads numbers or a name from the MIBs, and throws if it cannot. */
export type OidParser = (text: string) => Oid;

/** Says what is wrong with the line being read. `problem` quotes no word that could be a secret. */
export function refuse(problem: string): never {
  throw new SnmpError('INVALID_ARGUMENT', problem);
}

/** Reads each of these directives. One that is wrong is reported with its line, and left out. */
export function readEach<Result>(
  directives: readonly Directive[],
  complain: Complain,
  read: (value: string, directive: Directive) => Result,
): Result[] {
  return directives.flatMap((directive) => {
    try {
      return [read(directive.value, directive)];
    } catch (error) {
      complain(directive.place, 'Error', problemOf(error));
      return [];
    }
  });
}

/** The error for a line that cannot be left out, as that could let in what it was meant to keep out. */
export function fatalLine(place: string, problem: string): SnmpError {
  return new SnmpError('INVALID_FILE', `${place}: ${problem}`, {
    hint: 'Correct the line or remove it. It is not skipped, as it may be there to keep a sender out.',
  });
}

/** The message of `refuse`. Any other error is a fault of ours, and is thrown on. */
export function problemOf(error: unknown): string {
  if (error instanceof SnmpError) return error.message;
  throw error;
}
