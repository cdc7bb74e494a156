/** One line of a configuration file, or one `--directive=value`. */
export interface Directive {
  /** In lower case, as names are matched without regard to case. */
  readonly name: string;
  /** The rest of the line. */
  readonly value: string;
  /** As messages name it: `/etc/snmp/snmp.conf: line 4`. */
  readonly place: string;
}

const WORD = /"((?:\\.|[^"])*)"?|'((?:\\.|[^'])*)'?|((?:\\.|\S)+)/g;

/** Directives in the order that they were read. Of two with one name, the later wins. */
export class Config<Each extends Directive = Directive> {
  readonly directives: readonly Each[];

  constructor(directives: readonly Each[] = []) {
    this.directives = directives;
  }

  /** These directives, then some that win over them. */
  with(more: readonly Directive[]): Config {
    return more.length === 0 ? this : new Config<Directive>([...this.directives, ...more]);
  }

  all(name: string): Directive[] {
    const wanted = name.toLowerCase();
    return this.directives.filter((directive) => directive.name === wanted);
  }

  /** The rest of the line, without the quotes around it. */
  text(name: string): string | undefined {
    const value = this.all(name).at(-1)?.value;
    return value?.startsWith('"') ? splitWords(value)[0] : value;
  }

  /** The remaining words of the last such directive that starts with `key`. */
  wordsAfter(name: string, key: readonly string[]): string[] {
    const settings = this.all(name).map(({ value }) => splitWords(value));
    return settings.findLast((words) => key.every((word, n) => words[n] === word))?.slice(key.length) ?? [];
  }

  flag(name: string): boolean | undefined {
    const directive = this.all(name).at(-1);
    return directive && parseFlag(directive.value);
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : Number.parseFloat(text);
  }
}

export function parseFlag(text: string): boolean | undefined {
  if (/^(1|yes|true)(\s|$)/i.test(text)) return true;
  return /^(0|no|false)(\s|$)/i.test(text) ? false : undefined;
}

/** Words are separated by blanks. One that starts with a quote runs to the next, and a backslash escapes. */
export function splitWords(text: string): string[] {
  return Array.from(text.matchAll(WORD), unquoted);
}

/** As `splitWords`, up to a word that starts with a # outside quotes. */
export function wordsBeforeComment(text: string): string[] {
  const words = Array.from(text.matchAll(WORD));
  const comment = words.findIndex(([word]) => word.startsWith('#'));
  return words.slice(0, comment < 0 ? undefined : comment).map(unquoted);
}

function unquoted([, double, single, bare]: RegExpMatchArray): string {
  return (double ?? single ?? bare!).replace(/\\(.)/g, '$1');
}
