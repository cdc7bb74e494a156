// One word of a search, and how well a name or a text has it.
import { synonymsOf } from './synonyms.js';

/** From 1 for the word itself, down to 0 for no sign of it. */
export type Fit = number;

const FITS = { word: 1, synonym: 0.9, start: 0.6, inside: 0.3 };
/** A shorter word turns up inside others by chance, as "ram" does in "program". */
const SHORTEST_INSIDE = 6;
/** A shorter synonym is an abbreviation in a name, but in prose "if" is no interface. */
const SHORTEST_IN_PROSE = 4;
/** Where a word of a name starts or ends: `if|HC|In|Octets`, `dot|1|d`. */
const BOUNDARY = /^|$|(?<=[a-z])(?=[^a-z])|(?<=[^a-zA-Z])(?=[a-zA-Z])|(?<=[A-Z])(?=[A-Z][a-z]|[^a-zA-Z])/y;

export class Term {
  /** As it was typed, in lower case. */
  readonly text: string;
  /** Matches wherever `inName` may. */
  readonly anywhere: RegExp;
  /** Matches the word, a longer one that starts with it, or a synonym. */
  readonly inProse: RegExp;
  readonly #word: string;
  readonly #synonyms: readonly string[];
  /** Labels, types and modules come up again and again. */
  readonly #fits = new Map<string, Fit>();

  /** `word` holds only lower-case letters and digits. */
  constructor(word: string) {
    this.text = word;
    this.#word = singular(word);
    this.#synonyms = synonymsOf(this.#word);
    const whole = this.#synonyms.filter(({ length }) => length >= SHORTEST_IN_PROSE);
    this.anywhere = new RegExp([this.#word, ...this.#synonyms].join('|'), 'i');
    this.inProse = new RegExp(
      `\\b(?:${[this.#word, ...whole.map((each) => `${each}s?\\b`)].join('|')})`,
      'i',
    );
  }

  /** A word may span several of the name's, as "uptime" does in sysUpTime. */
  inName(name: string): Fit {
    if (!this.anywhere.test(name)) return 0;
    if (!this.#fits.has(name)) this.#fits.set(name, this.#fit(name));
    return this.#fits.get(name)!;
  }

  #fit(name: string): Fit {
    const own = placesOf(this.#word, name);
    if (own.some(({ starts, ends }) => starts && ends)) return FITS.word;
    const others = this.#synonyms.flatMap((word) => placesOf(word, name));
    if (others.some(({ starts, ends }) => starts && ends)) return FITS.synonym;
    if (own.some(({ starts }) => starts)) return FITS.start;
    return own.length > 0 && this.#word.length >= SHORTEST_INSIDE ? FITS.inside : 0;
  }

  /** A name's last word says what it is: jnxOperatingTemp is a temperature, and jnxTempThreshold is not. */
  endsName(name: string): boolean {
    return (
      this.inName(name) > 0 &&
      [this.#word, ...this.#synonyms].some((word) =>
        placesOf(word, name).some(({ starts, isLast }) => starts && isLast),
      )
    );
  }
}

/** Each run of letters and digits is a word. */
export function termsOf(text: string): Term[] {
  return [...new Set(text.toLowerCase().match(/[\p{L}\d]+/gu))].map((word) => new Term(word));
}

function placesOf(word: string, name: string): { starts: boolean; ends: boolean; isLast: boolean }[] {
  const lower = name.toLowerCase();
  const places = [];
  for (let at = lower.indexOf(word); at >= 0; at = lower.indexOf(word, at + 1)) {
    const end = at + word.length;
    const pluralEnd = end + (/^e?s/.exec(name.slice(end))?.[0].length ?? 0);
    places.push({
      starts: isBoundary(name, at),
      ends: isBoundary(name, end) || isBoundary(name, pluralEnd),
      isLast: pluralEnd === name.length,
    });
  }
  return places;
}

function isBoundary(name: string, at: number): boolean {
  BOUNDARY.lastIndex = at;
  return BOUNDARY.test(name);
}

/** "errors" and "addresses", but not "status", "chassis", "supplies" or "ups". */
function singular(word: string): string {
  return word.replace(/(?<=ss)es$|(?<=.{3})(?<![sui]|ie)s$/, '');
}
