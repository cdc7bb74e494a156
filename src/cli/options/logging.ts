import type { LogTarget } from '../../output/logger.js';
import { UsageError } from '../failure.js';
import { type Letters, LettersOption } from './letters.js';

const KINDS = { e: 'stderr', o: 'stdout', n: 'none', f: 'file', s: 'syslog' } as const;
const PRIORITY_LETTERS = '!acewnid';
const PRIORITIES = /^([0-7!acewnid])(?:-([0-7!acewnid]))?/i;

export const logOption = new LettersOption(
  '-L <where>',
  'log to e (stderr), o (stdout), n (nowhere), f FILE or s FACILITY; the upper-case letters take a priority first',
  (letters) => Math.max(0, wordsNeeded(letters[0]!) - attachedWords(letters).length),
).hideHelp();

export function parseLogTarget({ letters, words }: Letters): LogTarget {
  const letter = letters.slice(0, 1);
  const kind = KINDS[letter.toLowerCase() as keyof typeof KINDS];
  if (!kind) throw new UsageError(`Unknown logging option passed to -L: ${letter}.`);
  const rest = [...attachedWords(letters), ...words];
  if (rest.length < wordsNeeded(letter)) throw new UsageError(`-L${letter} needs an argument`);
  const range = hasPriorities(letter) ? parseRange(rest.shift()!) : { mostUrgent: 0, leastUrgent: 7 };
  if (kind === 'file') return { kind, path: rest[0]!, ...range };
  return kind === 'syslog' ? { kind, facility: parseFacility(rest[0]!), ...range } : { kind, ...range };
}

function hasPriorities(letter: string): boolean {
  return /[EONFS]/.test(letter);
}

function wordsNeeded(letter: string): number {
  return Number(hasPriorities(letter)) + Number(/[fs]/i.test(letter));
}

/** The arguments may follow the letter at once, as in `-Lsd` and `-LS4d`. */
function attachedWords(letters: string): string[] {
  const rest = letters.slice(1).replace(/^[\s:=]+/, '');
  const priorities = hasPriorities(letters.slice(0, 1)) ? (PRIORITIES.exec(rest)?.[0] ?? rest) : '';
  return [priorities, rest.slice(priorities.length).trim()].filter(Boolean);
}

function parseRange(text: string): { mostUrgent: number; leastUrgent: number } {
  const [, first, second] = PRIORITIES.exec(text) ?? [];
  if (!first) throw new UsageError(`Invalid priority passed to -L: ${text}.`);
  const level = (code: string): number =>
    /\d/.test(code) ? Number(code) : PRIORITY_LETTERS.indexOf(code.toLowerCase());
  const ends = [level(first), second ? level(second) : 0];
  return { mostUrgent: Math.min(...ends), leastUrgent: Math.max(...ends) };
}

function parseFacility(text: string): string {
  if (/^[0-7]/.test(text)) return `local${text[0]}`;
  if (/^[du]/i.test(text)) return /^d/i.test(text) ? 'daemon' : 'user';
  throw new UsageError(`Invalid syslog facility passed to -L: ${text}.`);
}
