// A list of hosts as a spreadsheet or an inventory exports it: a row of headings, and a row for each device.
import { isIP } from 'node:net';
import { CsvError, parse } from 'csv-parse/sync';
import { SnmpError } from '../errors.js';

/** What a line or a row says of one entry. */
export interface HostRow {
  readonly line: number;
  readonly address: string;
  /** The name of its credentials. */
  readonly auth?: string | undefined;
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

type Refuse = (line: number, problem: string) => never;

const DELIMITERS = [',', ';', '\t', '|'];
/** Titles and notes may stand above the headings. */
const LINES_TO_HEADINGS = 20;

const NAME = /^(?:(?:device|node|system|sys|switch)?name|device|node|caption)$/;
/** The word for an address in the languages that have Latin letters, with no accents. */
const ADDRESS = '(?:addr|add?ress?(?:es?|a)?|direccion|endereco|indirizzo|osoite|cim)';
/** Each column's headings, the best first, in lower case and with nothing between the words. */
const HEADINGS = {
  address: [
    /^(?:snmp|polling|management|mgmt|primary)(?:ip(?:v?[46])?(?:addr|address)?|addr|address)$/,
    new RegExp(`^(?:(?:device|host|node|agent)?ip(?:v?4)?(?:s|${ADDRESS}|\\P{ASCII}+)?|${ADDRESS}ip)$`, 'u'),
    /^(?:agent|target|address|addr|ipv6(?:address)?)$/,
    /^(?:fqdn|dns(?:name)?)$/,
    /^(?:host|hosts|hostname)$/,
    NAME,
  ],
  port: [/^(?:snmp|udp|agent)port$/, /^port$/],
  auth: [/^(?:snmp)?auth(?:name)?$/],
} as const;
const CREDENTIALS = /community|passphrase|password/;
/** An inventory's "Auth" may hold these instead of names of credentials. */
const AUTH_PROTOCOL = /^(?:md5|sha-?\d*)$/i;
/** Alone on a line, these are more likely the name of a host. */
const LIKELY_HOSTS = /^(?:agent|target|device|node|dns)$/;

/** What stands in an inventory for a device that has no address, and would otherwise be looked up as a name. */
const NO_ADDRESS = /^(?:|-+|\?+|#?n\/?a|none|null|nan|unknown|dhcp|tbd|#[A-Z/0]+[!?])$/i;
/** Where a dot groups thousands, a spreadsheet takes 192.168.100.200 for one. */
const NUMBER = /^\d+(?:[.,]\d+E\+\d+)?$/;
/** A spreadsheet's error, such as #N/A or #REF!, starts none. Markdown has fences, and a rule below the headings. */
const COMMENT = /^(?:#(?!N\/A$|[A-Z/0]+[!?]$)|```)/;
const EMPTY_OR_RULE = /^(?::?-{2,}:?)?$/;

/** One word, and then `auth=` or a comment. */
const PLAIN_LINE = /^\s*[^\s#,;|]+(?:\s+auth=| {2,}# )/;

/** Undefined where the text has no row of headings. */
export function readTable(
  text: string,
  label: string,
  warn?: (message: string) => void,
): HostRow[] | undefined {
  const found = findHeadings(text.split('\n', LINES_TO_HEADINGS));
  if (!found) return undefined;
  const { headings, delimiter } = found;
  const refuse: Refuse = (line, problem) => {
    throw new SnmpError('INVALID_FILE', `${label}: line ${line}: ${problem}`);
  };
  const all = readRows(text, delimiter, headings.line + 1, (line) => refuse(line, 'a quote is not closed'));
  const numbered = all.filter(({ cells }) => /^#\d+$/.test(cells[0] ?? '') && cells.some(isAddress));
  if (numbered[0]) {
    const others = numbered.length > 1 ? `; the same goes for ${numbered.length - 1} more` : '';
    warn?.(
      `${label}: line ${numbered[0].line}: the row starts with #, so it is left out as a comment${others}`,
    );
  }
  const rows = all.filter(({ cells }) => !isComment(cells) && cells.join() !== headings.cells.join());
  const column = addressColumn(headings, rows[0], refuse);
  // A "Port" may also be a switch's, such as Gi0/1.
  const port = columnsOf(headings.cells, HEADINGS.port).find(
    (at) => !rows.some(({ cells }) => /^[a-z].*\d|\//i.test(cells[at] ?? '')),
  );
  const auth = columnsOf(headings.cells, HEADINGS.auth).find(
    (at) => !rows.some(({ cells }) => AUTH_PROTOCOL.test(cells[at] ?? '')),
  );
  const secret = headings.cells.find((cell) => CREDENTIALS.test(keyOf(cell)));
  if (secret)
    warn?.(`${label}: the column ${quoted(secret)} is not used; name credentials in a column "Auth"`);
  return rows.map(({ line, cells }) => {
    if (cells.slice(headings.cells.length).some(Boolean)) {
      refuse(line, 'the row has more cells than there are headings: quote a cell that holds the separator');
    }
    const address = cells[column]?.replace(/^'|\s#.*/g, '').trim() ?? '';
    if (NO_ADDRESS.test(address)) {
      const found = address === '' ? 'nothing' : `only ${quoted(address)}`;
      refuse(
        line,
        `${found} is under ${quoted(headings.cells[column])}: fill it in, or put a # before the row`,
      );
    }
    if (NUMBER.test(address)) {
      refuse(line, `${quoted(address)} is a number, not an address: a spreadsheet may have dropped its dots`);
    }
    return {
      line,
      address: withPort(address, cells[port ?? -1]?.replace(/[.,]0+$/, '')),
      auth: cells[auth ?? -1]?.replace(/^'/, '') || undefined,
    };
  });
}

function addressColumn({ line, cells }: Row, first: Row | undefined, refuse: Refuse): number {
  const [column = 0, second] = columnsOf(cells, HEADINGS.address);
  const values = first?.cells.slice(0, cells.length) ?? [];
  // A device's name need not be in DNS, so it must not win over addresses under a heading that we do not know.
  const byName = NAME.test(keyOf(cells[column]!)) && !isAddress(values[column] ?? '');
  const rival = second ?? (byName ? values.findIndex(isAddress) : -1);
  if (rival < 0) return column;
  const places = `under ${quoted(cells[column])} or under ${quoted(cells[rival])}`;
  return refuse(line, `the agents may be ${places}: give the right one the heading "SNMP address"`);
}

/** The widest row with an address's heading, above any that has an address. */
function findHeadings(lines: readonly string[]): { headings: Row; delimiter: string } | undefined {
  const candidates = [];
  for (const [at, line] of lines.entries()) {
    // A plain line's comment may hold any words, such as a device's own.
    if (PLAIN_LINE.test(line)) break;
    const splits = DELIMITERS.map((delimiter) => ({
      delimiter,
      headings: {
        line: at + 1,
        cells: readRows(line.slice(0, 65_536), delimiter, 1, () => [])[0]?.cells ?? [],
      },
    })).filter(({ headings: { cells } }) => cells[0] === '#' || !isComment(cells));
    if (splits.some(({ headings }) => headings.cells.some(isAddress))) break;
    candidates.push(...splits.filter(({ headings }) => areHeadings(headings.cells, lines.slice(0, at))));
  }
  return candidates.sort((a, b) => b.headings.cells.length - a.headings.cells.length)[0];
}

function areHeadings(cells: readonly string[], above: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  if (columnsOf(filled, HEADINGS.address).length === 0) return false;
  // One word further down a plain list is a host.
  const belowHost = above.some((line) => /^[\s"]*[\w.:-]+[\s",;]*$/.test(line));
  return filled.length > 1 || !(LIKELY_HOSTS.test(filled[0]!) || belowHost || /[,;\t|]/.test(filled[0]!));
}

function readRows(
  text: string,
  delimiter: string,
  firstLine: number,
  onError: (line: number) => Row[],
): Row[] {
  const rows: Row[] = [];
  const body = text
    .split('\n')
    .slice(firstLine - 1)
    .join('\n');
  let line = firstLine;
  try {
    parse(body, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      on_record(cells: string[], { lines }) {
        rows.push({ line, cells: cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')) });
        line = firstLine + lines;
        return null;
      },
    });
    return rows;
  } catch (error) {
    if (error instanceof CsvError) return onError(line);
    throw error;
  }
}

/** The columns that have the best heading of any. */
function columnsOf(cells: readonly string[], headings: readonly RegExp[]): number[] {
  const keys = cells.map(keyOf);
  const best = headings.find((heading) => keys.some((key) => heading.test(key)));
  return keys.flatMap((key, at) => (best?.test(key) ? [at] : []));
}

function keyOf(heading: string): string {
  return heading
    .slice(0, 100)
    .toLowerCase()
    .normalize('NFD')
    .replace(/\(.*\)|[\p{M}\s_.:*-]/gu, '');
}

function quoted(heading = ''): string {
  return JSON.stringify(heading.slice(0, 60));
}

function isComment(cells: readonly string[]): boolean {
  return COMMENT.test(cells[0] ?? '') || cells.every((cell) => EMPTY_OR_RULE.test(cell));
}

function isAddress(cell: string): boolean {
  return /^(?:\w+:)?\d+(?:\.\d+){3}\b/.test(cell) || isIP(cell.split('/')[0]!) !== 0;
}

/** A port in the address itself wins. */
function withPort(address: string, port: string | undefined): string {
  if (!port) return address;
  if (isIP(address.split('/')[0]!) === 6) return `[${address}]:${port}`;
  return /:\d+$|^sim:/.test(address) ? address : `${address}:${port}`;
}
