/** One line of a configuration file, or one `--directive=value`. */
export interface Directive {
  /** In lower case, as names are matched without regard to case. */
  readonly name: string;
  /** The rest of the line. */
  readonly value: string;
  /** As messages name it: `/etc/snmp/snmp.conf: line 4`. */
  readonly place: string;
}

/** Directives in the order that they were read. Of two with one name, the later wins. */
export class Config {
  readonly directives: readonly Directive[];

  constructor(directives: readonly Directive[] = []) {
    this.directives = directives;
  }

  /** These directives, then some that win over them. */
  with(more: readonly Directive[]): Config {
    return more.length === 0 ? this : new Config([...this.directives, ...more]);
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

/** Words are parted by blanks. One that starts with a quote runs to the next, and a backslash escapes. */
export function splitWords(text: string): string[] {
  const words = text.matchAll(/"((?:\\.|[^"])*)"?|'((?:\\.|[^'])*)'?|((?:\\.|\S)+)/g);
  return Array.from(words, ([, double, single, bare]) => (double ?? single ?? bare!).replace(/\\(.)/g, '$1'));
}
