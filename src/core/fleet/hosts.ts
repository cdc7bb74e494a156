// A list of agents: one address or CIDR range a line, perhaps with `auth=NAME`, or a table with headings.
import { SnmpError } from '../errors.js';
import { agentsOf, parseEntry, type Range } from './host-address.js';
import { type HostRow, readTable } from './hosts-table.js';

const MAX_AGENTS = 1_048_576;

export interface HostsOptions {
  /** Names the list in an error. */
  readonly label?: string | undefined;
  /** Lines that match are taken as they are: the caller has its own ways to reach them. */
  readonly verbatim?: RegExp | undefined;
  /** Told of what is read otherwise than its writer may have meant. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Ranges are spelled out only as they are read. */
export interface Hosts extends Iterable<string> {
  readonly size: number;
  /** The names of credentials that the list uses, each with the first line that has it. */
  readonly auths: ReadonlyMap<string, number>;
  /** The agents, each with the name of its credentials. */
  withAuths(): Iterable<Host>;
}

export interface Host {
  readonly agent: string;
  readonly auth?: string | undefined;
}

const FORMS =
  'A line holds one agent, such as sw1.example.net, 192.0.2.1:1161, or the range 192.0.2.0/24, and then ' +
  'perhaps auth=NAME. ' +
  'A table needs a row of headings, with Address or Hostname above the agents.';
const RANGE_FORMS = 'Give an agent, or a range such as 192.0.2.0/24 or 192.0.2.0/28:1161.';
/** What pasting from a web page or joining files leaves behind. */
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;
/** A name that is not a plain word is in double quotes, and a quote inside is doubled. */
const LINE_WITH_AUTH = /^\s*([^\s#]+)\s+auth=(?:"((?:[^"]|"")+)"|([^\s"]+))(?:\s+#.*|\s*)$/s;

/** Checks every line before it returns. `#` starts a comment. */
export function parseHosts(text: string, options: HostsOptions = {}): Hosts {
  const { label = 'hosts', onWarning } = options;
  if (text.includes('\0')) {
    const hint = 'Save a workbook as CSV, and unpack a compressed file.';
    throw new SnmpError('INVALID_FILE', `${label} is not text`, { hint });
  }
  const plain = text.replace(INVISIBLE, '').replace(/\r\n?/g, '\n');
  const table = readTable(plain, label, onWarning);
  return toHosts(
    table ?? readLines(plain),
    table !== undefined,
    (line) => `${label}: line ${line}: `,
    options,
  );
}

/** As `parseHosts`, for addresses and ranges that come one by one, as on a command line. */
export function parseRanges(words: readonly string[], options: HostsOptions): Hosts {
  const rows = words.map((address, at) => ({ line: at + 1, address }));
  return toHosts(rows, false, () => '', options);
}

function toHosts(
  rows: Iterable<HostRow>,
  isTable: boolean,
  placeOf: (line: number) => string,
  { verbatim, onWarning }: HostsOptions,
): Hosts {
  const entries: { target: string | Range; auth: string | undefined }[] = [];
  const auths = new Map<string, number>();
  let size = 0;
  let toldOfPrefix = false;
  for (const { line, address, auth } of rows) {
    const place = placeOf(line);
    try {
      const target = verbatim?.test(address) ? address : parseEntry(address, isTable);
      entries.push({ target, auth });
    } catch (cause) {
      if (!(cause instanceof SnmpError)) throw cause;
      throw new SnmpError('INVALID_FILE', `${place}${cause.message}`, {
        hint: place ? FORMS : RANGE_FORMS,
        cause,
      });
    }
    const entry = entries.at(-1)!.target;
    if (auth !== undefined && !auths.has(auth)) auths.set(auth, line);
    if (!isTable && !toldOfPrefix && typeof entry === 'string' && entry !== address) {
      toldOfPrefix = true;
      onWarning?.(
        `${place}${address} is read as the single host ${entry}; a range starts at its network's address`,
      );
    }
    size += typeof entry === 'string' ? 1 : entry.size;
    if (size > MAX_AGENTS) {
      const hint = 'Split the list, or use a narrower range.';
      throw new SnmpError('LIMIT_EXCEEDED', `${place}past the limit of 1,048,576 agents in one run`, {
        hint,
      });
    }
  }
  function* withAuths(): Generator<Host> {
    for (const { target, auth } of entries) for (const agent of agentsOf(target)) yield { agent, auth };
  }
  return {
    size,
    auths,
    withAuths,
    *[Symbol.iterator]() {
      for (const { agent } of withAuths()) yield agent;
    },
  };
}

/** The start of a line that `parseHosts` reads as this host. */
export function formatHost({ agent, auth }: Host): string {
  if (auth === undefined) return agent;
  return `${agent} auth=${/^[^\s"#]+$/.test(auth) ? auth : `"${auth.replaceAll('"', '""')}"`}`;
}

function* readLines(text: string): Generator<HostRow> {
  for (const [at, line] of text.split('\n').entries()) {
    const [, address = withoutDecoration(line), quoted, bare] = LINE_WITH_AUTH.exec(line) ?? [];
    if (address !== '') yield { line: at + 1, address, auth: bare ?? quoted?.replaceAll('""', '"') };
  }
}

/** A spreadsheet saves one column with quotes, and with separators for the empty cells beside it. */
function withoutDecoration(line: string): string {
  const bare = line.split(/(?:^|\s)"?#/, 1)[0]!;
  let end = bare.length;
  while (end > 0 && /[\s,;]/.test(bare[end - 1]!)) end--;
  const word = bare.slice(0, end).trimStart();
  return /^(["']).*\1$/.test(word) ? word.slice(1, -1).trim() : word;
}
