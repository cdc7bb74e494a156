// A hint is written where the trouble is met, which knows neither who will read it nor what they typed. So it makes
// each suggestion in a sentence of its own, and whoever shows it leaves out those that do not suit. Text in
// backticks is only quoted, as is another command with its flags.

export interface SuggestedFlag {
  /** `--from`, or the `-C` of `-Cc`. */
  readonly flag: string;
  /** The `c` of `-Cc`. */
  readonly letter: string;
  /** What follows, if it is a real value, as in `-m ALL` and `--from .1.3`. */
  readonly value: string | undefined;
}

const SENTENCE_END = /(?<=[.?]) (?=[A-Z`-]|snmpkit )/;
const FLAG = /(?<=^|[ (])(?:(--[a-z][a-z.-]*[a-z])|(-[A-Za-z])([A-Za-z]?))(?![\w-])(?: (ALL|[.\d]*\d))?/g;

/** The sentences in which every flag suits. Undefined if none is left. */
export function filterHint(
  hint: string | undefined,
  suits: (flag: SuggestedFlag) => boolean,
): string | undefined {
  const kept = hint?.split(SENTENCE_END).filter((sentence) => suggestedFlags(sentence).every(suits));
  return kept?.join(' ') || undefined;
}

/** For a program, or a service that takes its agents' settings from a file: neither has net-snmp's letters. */
export function withoutShortFlags(hint: string | undefined): string | undefined {
  return filterHint(hint, ({ flag }) => flag.startsWith('--'));
}

export function suggestedFlags(hint: string): SuggestedFlag[] {
  return Array.from(hint.replace(/`[^`]*`/g, '').matchAll(FLAG), ([, long, short, letter = '', value]) => ({
    flag: (long ?? short)!,
    letter,
    value,
  }));
}
