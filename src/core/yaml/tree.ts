// YAML as a tree that knows where each node stands. An alias is the very node that it names, never a copy,
// and scalars stay text, so that `community: 007` and `oid: 1.30` mean what they say.
import {
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
  YAMLException,
} from 'js-yaml';

export type YamlNode = Scalar | List | Mapping;

export interface Positioned {
  /** In characters from the start of the text. */
  readonly at: number;
}
export interface Scalar extends Positioned {
  readonly kind: 'scalar';
  readonly text: string | null;
}
export interface List extends Positioned {
  readonly kind: 'list';
  readonly items: YamlNode[];
}
export interface Mapping extends Positioned {
  readonly kind: 'mapping';
  /** Merged ones included. */
  readonly entries: Map<string, Entry>;
}
export interface Entry extends Positioned {
  readonly value: YamlNode;
  /** The value is there for aliases to use. */
  readonly anchored: boolean;
}

/** Something wrong at one place in the text. It is no Error, as a stack trace would be wasted. */
export class Mistake {
  readonly at: number;
  readonly message: string;

  constructor({ at }: Positioned, message: string) {
    this.at = at;
    this.message = message;
  }
}

/** Gets a mistake that a lenient parser passes over, and what is done about it. */
type Tolerate = (mistake: Mistake, instead: string) => void;

const MAX_DEPTH = 32;
const MAX_MERGED_KEYS = 4_194_304;
const NULL = /^(?:~|null|Null|NULL|)$/;
const STANDARD_TAG = /^!!(?:str|int|float|bool|null|map|seq|merge)$/;
const QUOTE = 'put text that starts with';

/** Throws a Mistake, which never quotes the text: any word of it may be a secret that lacks its quotes. */
export function parseYaml(source: string, tolerate?: Tolerate): YamlNode {
  try {
    return new TreeBuilder(source, parseEvents(source, { maxDepth: MAX_DEPTH }), tolerate).document();
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const reason = error.reason.replace(/:\s.*| ".*/s, '');
    const at = error.mark?.position ?? 0;
    throw unseenCause(source, at, reason) ?? new Mistake({ at }, `not valid YAML: ${reason}`);
  }
}

/** What an editor does not show, and so the parser's own words would not explain. */
function unseenCause(source: string, at: number, reason: string): Mistake | undefined {
  if (reason.includes('non-printable')) {
    return new Mistake({ at }, 'expected text, not a control character; save the file as UTF-8');
  }
  const lineEnd = source.indexOf('\n', at);
  const space = /^[ -]*(?:\w+:)?\u00a0/m.exec(lineEnd < 0 ? source : source.slice(0, lineEnd));
  if (!space) return undefined;
  return new Mistake(
    { at: space.index + space[0].length - 1 },
    'expected an ordinary space, not a no-break space',
  );
}

class TreeBuilder {
  readonly #source: string;
  readonly #events: readonly Event[];
  readonly #tolerate: Tolerate | undefined;
  readonly #anchors = new Map<string, YamlNode>();
  #next = 0;
  /** Where the latest node stood, for a value that has no text and so no place of its own. */
  #at = 0;
  #anchorCount = 0;
  #merged = 0;

  constructor(source: string, events: readonly Event[], tolerate: Tolerate | undefined) {
    this.#source = source;
    this.#events = events;
    this.#tolerate = tolerate;
  }

  document(): YamlNode {
    const documents: YamlNode[] = [];
    while (this.#events[this.#next++]) {
      while (!this.#ended()) documents.push(this.#node());
    }
    const [first, second] = documents.filter((node) => node.kind !== 'scalar' || node.text !== null);
    if (second) {
      this.#tolerate?.(
        new Mistake(second, 'expected one YAML document, but "---" starts another'),
        'it is ignored',
      );
    }
    return first ?? { kind: 'mapping', at: 0, entries: new Map() };
  }

  #ended(): boolean {
    if (this.#events[this.#next]!.type !== EVENT_ID.POP) return false;
    this.#next++;
    return true;
  }

  #node(): YamlNode {
    const event = this.#events[this.#next++] as Exclude<
      Event,
      { type: typeof EVENT_ID.POP | typeof EVENT_ID.DOCUMENT }
    >;
    const anchor = event.anchorStart < 0 ? undefined : this.#source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      this.#at = event.anchorStart;
      const named = this.#anchors.get(anchor!);
      if (named) return named;
      throw new Mistake({ at: this.#at }, `this alias has no anchor before it; ${QUOTE} * in quotes`);
    }
    if (event.tagStart >= 0 && !STANDARD_TAG.test(this.#source.slice(event.tagStart, event.tagEnd))) {
      throw new Mistake({ at: event.tagStart }, `expected no YAML tag; ${QUOTE} ! in quotes`);
    }
    const node =
      event.type === EVENT_ID.SCALAR
        ? this.#scalar(event)
        : event.type === EVENT_ID.SEQUENCE
          ? this.#list(event)
          : this.#mapping(event);
    if (anchor !== undefined) {
      // Set only once the node is whole, so that none can contain itself.
      this.#anchors.set(anchor, node);
      this.#anchorCount++;
    }
    return node;
  }

  #scalar(event: ScalarEvent): Scalar {
    if (event.valueStart < 0) return { kind: 'scalar', at: this.#at, text: null };
    this.#at = event.valueStart;
    const text = getScalarValue(this.#source, event);
    const isNull = event.style === SCALAR_STYLE.PLAIN && event.tagStart < 0 && NULL.test(text);
    return { kind: 'scalar', at: this.#at, text: isNull ? null : text };
  }

  #list({ start }: SequenceEvent): List {
    const items: YamlNode[] = [];
    this.#at = start;
    while (!this.#ended()) items.push(this.#node());
    return { kind: 'list', at: start, items };
  }

  #mapping({ start }: MappingEvent): Mapping {
    const entries = new Map<string, Entry>();
    const merges: YamlNode[] = [];
    while (!this.#ended()) {
      const key = this.#node();
      if (key.kind !== 'scalar') throw new Mistake(key, 'expected a plain word as the key');
      const anchorsBefore = this.#anchorCount;
      const value = this.#node();
      const name = key.text ?? '';
      if (entries.has(name)) {
        this.#tolerate?.(
          new Mistake(key, 'expected each key once, but this one is a duplicate'),
          'using this one',
        );
      }
      if (name === '<<') merges.push(value);
      else entries.set(name, { at: key.at, value, anchored: this.#anchorCount > anchorsBefore });
    }
    const mapping: Mapping = { kind: 'mapping', at: start, entries };
    for (const merge of merges) {
      for (const from of merge.kind === 'list' ? merge.items : [merge]) this.#merge(mapping, from);
    }
    return mapping;
  }

  /** A mapping's own keys win, and then those of the earlier merge (yaml.org/type/merge). */
  #merge(mapping: Mapping, from: YamlNode): void {
    if (from.kind !== 'mapping') throw new Mistake(mapping, '"<<": expected a mapping, or a list of them');
    this.#merged += from.entries.size + 1;
    if (this.#merged > MAX_MERGED_KEYS) {
      throw new Mistake(mapping, `the file merges more than the limit of ${MAX_MERGED_KEYS} keys`);
    }
    for (const [name, entry] of from.entries)
      if (!mapping.entries.has(name)) mapping.entries.set(name, entry);
  }
}
